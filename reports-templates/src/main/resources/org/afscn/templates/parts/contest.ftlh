<#import "ui.ftlh" as ui>
<#import "/charts/box.ftlh" as box>
<#import "/charts/line.ftlh" as line>

<#macro draw contest>
<section class="card" id="${contest.anchor}">
<h3><@ui.day contest.day/> <span class="muted">${contest.objective}</span></h3>
<div class="panels contest">
  <#if contest.boxes??>
<#local runs = contest.boxes.boxes?map(one -> one.runs)>
<div><h4>Final values of <#if runs?min lt runs?max>${runs?min} to </#if>${ui.count(runs?max, "run")} each</h4><@box.draw contest.boxes/></div>
  </#if>
  <#if contest.reached??>
<div><h4>${contest.note}</h4><@line.draw contest.reached/><@line.legend contest.reached/></div>
  <#else>
<p class="empty">${contest.note}</p>
  </#if>
  <#if contest.tests??>
<div><h4>Chance that a row beats a column</h4><@matrix contest.tests/></div>
  </#if>
</div>
  <#if contest.tests??><@tests contest.tests/><#elseif contest.boxes??><p class="small">Significance tests need two algorithms with several runs each.</p></#if>
</section>
</#macro>

<#macro matrix tests>
<@ui.scroll "Effect sizes">
<table class="matrix">
<thead><tr><td></td><#list tests.rows as row><th scope="col" title="${row.title}">${row?counter}</th></#list></tr></thead>
<tbody>
  <#list tests.rows as row>
<tr><th scope="row"><span class="muted">${row?counter}</span> ${row.title}</th><#rt>
    <#list row.squares as square>
      <#if square?index == row?index><td></td><#t>
      <#elseif square.significant><td class="${(square.better)?then("for", "against")}">${square.better?then("▲", "▼")}${square.effectSize?string("0.00")}</td><#t>
      <#else><td>${square.effectSize?string("0.00")}</td></#if><#t>
    </#list>
</tr>
  </#list>
</tbody>
</table>
</@ui.scroll>
<p class="small">▲ significantly better, ▼ worse</p>
</#macro>

<#macro tests tests>
<details>
<summary>${tests.pairs?filter(pair -> pair.significant)?size} of ${ui.count(tests.pairs?size, "pair")} significantly different at ${tests.threshold}; ANOVA p ${tests.anova?starts_with("<")?then("", "= ")}${tests.anova}</summary>
<@ui.scroll "Pairwise tests">
<table class="list">
<thead><tr><th>Lower or equal mean</th><th>Against</th><th class="n">t-test p</th><th class="n">Rank-sum p</th><th class="n">Effect size A</th><th>Significant</th></tr></thead>
<tbody>
  <#list tests.pairs as pair>
<tr><td>${pair.better}</td><td>${pair.worse}</td><td class="n">${pair.studentP}</td><td class="n">${pair.rankSumP}</td><td class="n">${pair.effectSize?string("0.00")}</td><td><#if pair.significant><b>yes</b><#else>no</#if></td></tr>
  </#list>
</tbody>
</table>
</@ui.scroll>
</details>
</#macro>
