<#import "axes.ftlh" as axes>

<#-- A lane for each name over an axis of time. The names stay in view while a phone scrolls the rest. -->
<#macro draw class description names time>
  <#local lane = 22>
<div class="lanes timeline">
<ol>
  <#list names as name>
<li title="${name}">${name}</li>
  </#list>
</ol>
<div class="scroll" role="region" aria-label="${description}" tabindex="0">
<svg class="${class}" height="${lane * names?size}">
<@axes.x time/>
<#if names?size gt 8><g class="x-axis"><#list time.ticks as tick><text x="${tick.at}%" y="-6">${tick.label}</text></#list></g></#if>
  <#list names as name>
<g class="lane" transform="translate(0 ${lane * name?index})"><#if name?is_even_item><rect class="stripe" width="100%" height="${lane}"/></#if>
<#nested name?index>
</g>
  </#list>
</svg>
</div>
</div>
</#macro>
