<#import "ui.ftlh" as ui>
<#import "/charts/box.ftlh" as box>
<#import "/charts/line.ftlh" as line>

<#macro draw contest>
<section class="card" id="${contest.anchor}">
<h3><@ui.day contest.day/> <span class="muted">${contest.objective}</span></h3>
<div class="panels">
  <#if contest.boxes??>
<div><h4>Final values</h4><@box.draw contest.boxes/></div>
  </#if>
  <#if contest.reached??>
<div><h4>${contest.note}</h4><@line.draw contest.reached/><@line.legend contest.reached/></div>
  <#else>
<p class="empty">${contest.note}</p>
  </#if>
</div>
  <#if contest.tests??><@tests contest.tests/><#elseif contest.boxes??><p class="small">Significance tests need two algorithms with several runs each.</p></#if>
</section>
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
