<#import "lanes.ftlh" as lanes>

<#macro draw map>
<ul class="legend">
<li>Cheap <svg class="swatch" width="100" height="14" aria-hidden="true"><#list 1..5 as level><rect class="heat${level}" x="${20 * level?index}" width="20" height="14"/></#list></svg> dear, in fifths of the highest price</li>
</ul>
<@lanes.draw "heat-map", "Prices by antenna and time", map.rows?map(row -> row.name), map.time; index>
  <#list map.rows[index].patches as patch>
<rect class="heat${patch.level}" x="${patch.from}%" width="${patch.to - patch.from}%" y="1" height="20"/>
  </#list>
</@lanes.draw>
</#macro>
