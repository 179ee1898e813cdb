<#import "axes.ftlh" as axes>
<#import "/parts/ui.ftlh" as ui>

<#macro draw chart>
  <#local lane = 36>
<div class="lanes boxes">
<ol>
  <#list chart.boxes as box>
<li title="${box.name.text}"><@ui.link box.name/></li>
  </#list>
</ol>
<div>
<svg class="box-plot" height="${lane * chart.boxes?size}" role="img" aria-label="${chart.description}. ${chart.boxes?map(box -> box.summary)?join("; ")}">
<@axes.x chart.x/>
<@axes.markers chart.markers/>
  <#list chart.boxes as box>
<g class="box ${box.style}" transform="translate(0 ${lane * box?index + lane / 2})"><title>${box.summary}</title>
<line class="whisker" x1="${box.min}%" x2="${box.max}%"/>
<rect x="${box.lower}%" width="${box.upper - box.lower}%" y="-8" height="16"/>
<line class="median" x1="${box.median}%" x2="${box.median}%" y1="-10" y2="10"/>
<circle cx="${box.mean}%" r="3"/>
</g>
  </#list>
</svg>
</div>
</div>
<ul class="legend">
  <#list chart.markers as marker>
<@axes.key "marker " + marker.kind, marker.label/>
  </#list>
</ul>
</#macro>
