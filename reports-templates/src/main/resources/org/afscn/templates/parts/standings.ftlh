<#import "ui.ftlh" as ui>

<#macro draw list>
<div class="panels">
  <#list list as standings>
<@ui.scroll "Standings">
<table class="list standings">
<caption>${ui.origins[standings.origin.name()]} <span class="muted">${ui.count(standings.days, "day")}</span></caption>
<thead><tr><th>Algorithm</th><th class="n">Runs at a proven optimum</th><#list standings.objectives as objective><th class="n">${objective?cap_first} above bound</th></#list><th class="n">Wins, losses</th></tr></thead>
<tbody>
    <#list standings.rows as row>
<tr<#if row.ours> class="ours"</#if>><th scope="row">${row.title}</th><td class="n"><#if row.provenRuns gt 0>${row.optimalRuns} of ${row.provenRuns}<#else>–</#if></td><#list row.distances as distance><td class="n">${distance}</td></#list><td class="n">${row.wins}, ${row.losses}</td></tr>
    </#list>
</tbody>
</table>
</@ui.scroll>
  </#list>
</div>
<p class="small">Distances from the lower bound are means over the days. Wins and losses count the pairwise tests that are significant.</p>
</#macro>
