<#import "parts/layout.ftlh" as layout>
<#import "parts/ui.ftlh" as ui>

<@layout.frame "Claims">
<h1>Claims</h1>
<p class="lede">
  Each claim is tested on several cases: a day, an objective and something to compare with. It is supported if more than
  half of them are for it and none is against. A claim that does not hold is a finding, and fails no build.
</p>

<#list page.claims as view>
  <#assign claim = view.result.claim>
<section class="card" id="${view.anchor}">
<p class="key"><@ui.badge view.cases?has_content?then(view.result.support?replace(" ", "-"), "not-run")/> <span class="small">Rests on ${view.result.basis}<#if claim.section?has_content> · section ${claim.section} of the paper</#if></span></p>
<h2>${claim.statement}</h2>
<p class="small"><b>${view.subject}.</b> ${claim.test.explanation()} <#if claim.test.isUniversal()>One case against refutes the claim.</#if> From <@ui.links view.studies/>.</p>
  <#list view.cases>
<details>
<summary>${view.inFavour} for, ${view.against} against, ${view.cases?size - view.inFavour - view.against} open<#if view.cases?size lt view.result.cases()>, ${view.result.cases() - view.cases?size} not run</#if></summary>
<@ui.scroll "Evidence">
<table class="list">
<thead><tr><th>Day</th><th>Objective</th><th class="n">Value</th><th>Compared with</th><th class="n">Its value</th><th>Case</th></tr></thead>
<tbody>
    <#items as case>
<tr><th scope="row"><@ui.day case.day/></th><td>${case.objective}</td><td class="n"><@ui.link case.value/></td><td>${case.other}</td><td class="n"><@ui.link case.otherValue/></td><td><@ui.badge case.side?string/></td></tr>
    </#items>
</tbody>
</table>
</@ui.scroll>
</details>
  </#list>
</section>
</#list>
</@layout.frame>
