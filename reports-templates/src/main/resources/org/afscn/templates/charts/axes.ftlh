<#-- Positions are percentages, so a chart takes any width while its text keeps its size. -->

<#macro x axis>
<g class="x-axis">
  <#list axis.ticks as tick>
<line x1="${tick.at}%" x2="${tick.at}%" y2="100%"/><text x="${tick.at}%" y="100%" dy="16">${tick.label}</text>
  </#list>
</g>
<text class="axis-title" x="50%" y="100%" dy="34">${axis.title}</text>
</#macro>

<#macro y axis>
<g class="y-axis">
  <#list axis.ticks as tick>
<line x2="100%" y1="${100 - tick.at}%" y2="${100 - tick.at}%"/><text x="-6" y="${100 - tick.at}%" dy="4">${tick.label}</text>
  </#list>
</g>
<text class="axis-title upper" x="-40" y="-13">${axis.title}</text>
</#macro>

<#macro markers list>
  <#list list as marker>
<line class="marker ${marker.kind}" x1="${marker.at}%" x2="${marker.at}%" y2="100%"/>
  </#list>
</#macro>

<#-- An item of a legend, with a piece of its line. -->
<#macro key class label><li><svg width="28" height="10" aria-hidden="true"><line class="${class}" x2="28" y1="5" y2="5"/></svg> ${label}</li></#macro>
