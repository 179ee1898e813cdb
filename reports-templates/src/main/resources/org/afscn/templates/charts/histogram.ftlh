<#import "axes.ftlh" as axes>

<#macro draw chart>
<div class="plot short">
<svg class="histogram" role="img" aria-label="${chart.description}">
<@axes.y chart.y/>
<@axes.x chart.x/>
  <#list chart.bars as bar>
    <#-- One value among thousands must still show. -->
    <#local height = [bar.height, 1]?max>
<rect class="bar" x="${bar.from}%" width="${bar.width}%" y="${100 - height}%" height="${height}%"><title>${bar.summary}</title></rect>
  </#list>
<@axes.markers chart.markers/>
</svg>
</div>
<ul class="legend">
  <#list chart.markers as marker>
<@axes.key "marker " + marker.kind, marker.label/>
  </#list>
</ul>
</#macro>
