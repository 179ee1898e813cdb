<#import "ui.ftlh" as ui>
<#import "/charts/gantt.ftlh" as gantt>
<#import "/charts/heat.ftlh" as heat>

<#macro draw view>
  <#local standing = view.standing, conflicts = view.objective.name() == "CONFLICTS">
<section id="${view.objective}">
<h2>
  <#if conflicts>${ui.count(standing.value, "conflict")}<#else>${ui.count(standing.value, "minute")} of overlap</#if>
  <#if standing.optimal><@ui.badge "optimal", "proven optimal" + standing.note?has_content?then(" on the grid", "")/><#else><span class="tag">lower bound ${ui.number(standing.bound)}</span></#if>
</h2>
<div class="toolbar">
  <span><#if conflicts>No antenna is booked twice. A request that finds no room is bumped, and counts as a conflict.<#else>Every request that fits a window is placed. The minutes for which antennas are booked twice add up.</#if></span>
  <span class="downloads"><#list view.downloads as file><a class="button" href="${root}${file.href}" download>${file.text}</a> </#list></span>
</div>
  <#if standing.note?has_content><p class="notice">${standing.note}</p></#if>

<figure class="card">
<h3>Schedule by antenna</h3>
<@gantt.legend view.kinds/>
  <#list view.sheets as sheet>
    <#if view.sheets?size == 1>
<@gantt.draw sheet/>
    <#else>
<details<#if sheet?is_first && sheet.lanes?size lte 60> open</#if>><summary>${sheet.title}</summary><@gantt.draw sheet/></details>
    </#if>
  <#else>
<p class="empty">No request lists an antenna, so there is nothing to draw.</p>
  </#list>
</figure>

<figure class="card">
<h3>Where antennas are short</h3>
  <#if view.prices.rows?has_content>
<@heat.draw view.prices/>
<figcaption>
  The certificate puts a price on each minute of each antenna, and the lower bound follows from those prices. Dear
  minutes are those that requests compete for.
    <#if view.prices.leftOut gt 0>Left out, for having next to no price: ${ui.count(view.prices.leftOut, "antenna")}.</#if>
</figcaption>
<@shortages view.shortages, conflicts?then("conflicts", "minutes")/>
  <#else>
<p class="empty">The certificate puts no price on any minute, so it shows no shortage.</p>
  </#if>
</figure>

  <#list view.losers>
<h3>${conflicts?then("Why requests are bumped", "Which requests lose out")}</h3>
<dl class="losers">
    <#items as loser>
<div id="${loser.anchor}"><dt>${loser.explanation.request} <span class="tag">${loser.explanation.status}</span></dt><dd>${loser.explanation.reason}</dd></div>
    </#items>
</dl>
  </#list>
</section>
</#macro>

<#macro shortages list unit>
  <#list list>
<details>
<summary>The dearest stretches</summary>
<@ui.scroll "The dearest stretches">
<table class="list">
<thead><tr><th>Antennas</th><th class="n">From</th><th class="n">To</th><th class="n">Price of one antenna, in ${unit}</th></tr></thead>
<tbody>
    <#items as shortage>
<tr><td>${shortage.antennas?join(", ")}</td><td class="n">${shortage.from}</td><td class="n">${shortage.to}</td><td class="n">${shortage.price?string(",##0.0")}</td></tr>
    </#items>
</tbody>
</table>
</@ui.scroll>
</details>
  </#list>
</#macro>
