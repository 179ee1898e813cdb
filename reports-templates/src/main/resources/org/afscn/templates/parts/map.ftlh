<#import "ui.ftlh" as ui>

<#macro draw map>
<h2>Every table, day by day</h2>
<p class="key">
  <@ui.badge "reproduced", "all judged values reproduce"/> <@ui.badge "deviation", "declared deviations"/>
  <@ui.badge "failed", "failures"/> <@ui.badge "not-run"/> <@ui.badge "no-data", "real day absent"/>
  <span class="small wide">Numbers are values reproduced / judged.</span>
</p>
<@ui.scroll "Verdicts by table and day">
<table class="map">
<thead><tr><td></td><#list map.days as day><th scope="col">${day}</th></#list></tr></thead>
<tbody>
  <#list map.rows as row>
<tr>
<th scope="row"><a href="${row.study.href}"><#if row.number?has_content><b>${row.number}</b> <span>${row.study.text}</span><#else>${row.study.text}</#if></a></th>
    <#list row.squares as square>
      <#local tally = square.tally>
<td><#if square.href?has_content><a class="${tally.verdict}" href="${square.href}"><@ui.sign tally.verdict/><#if tally.judged gt 0> <span class="wide">${tally.reproduced}/${tally.judged}</span></#if></a></#if></td>
    </#list>
</tr>
  </#list>
</tbody>
</table>
</@ui.scroll>
</#macro>
