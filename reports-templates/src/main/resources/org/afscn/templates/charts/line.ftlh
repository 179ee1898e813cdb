<#import "axes.ftlh" as axes>

<#macro draw chart>
<div class="plot">
<svg class="line-chart<#if chart.lines?size gt 5> crowded</#if>" role="img" aria-label="${chart.description}">
<@axes.y chart.y/>
<@axes.x chart.x/>
  <#list chart.levels as level>
<line class="marker ${level.kind}" x2="100%" y1="${100 - level.at}%" y2="${100 - level.at}%"/>
  </#list>
<#-- This inner picture stretches with the plot, and cuts off what lies more than a line's width above it. -->
<svg y="-1%" height="102%" viewBox="0 -1 100 102" preserveAspectRatio="none">
  <#list chart.lines?filter(line -> line.band?has_content) as line>
<polygon class="band ${line.style}" points="${line.band}"/>
  </#list>
  <#list chart.lines as line>
<polyline class="line ${line.style}" points="${line.points}"><title>${line.label}</title></polyline>
  </#list>
</svg>
  <#list chart.lines as line>
    <#list line.dots?filter(dot -> dot.y gte 0) as dot>
<circle class="dot ${line.style}" cx="${dot.x}%" cy="${dot.y}%" r="3"/><text class="dot-label" x="${dot.x}%" y="${dot.y}%" dy="${dot?is_odd_item?then(-8, 16)}">${dot.label}</text>
    </#list>
  </#list>
</svg>
</div>
</#macro>

<#macro legend chart>
<ul class="legend">
  <#list chart.lines as line>
<@axes.key "line " + line.style, line.label/>
  </#list>
  <#list chart.levels as level>
<@axes.key "marker " + level.kind, level.label/>
  </#list>
</ul>
</#macro>
