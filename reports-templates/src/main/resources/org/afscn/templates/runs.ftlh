<#import "parts/layout.ftlh" as layout>
<#import "parts/ui.ftlh" as ui>
<#import "charts/histogram.ftlh" as histogram>

<@layout.frame "Runs on " + page.day.name + ", " + page.study.text, "Studies">
<p class="eyebrow"><@ui.link page.study/></p>
<h1>Runs on <@ui.day page.day/></h1>
<p class="lede">This command repeats every run below, with the same seeds. <a href="${root}${page.dayHref}">See the day’s schedules</a>.</p>
<@ui.command page.command/>

<#list page.sections as section>
<section class="card" id="${section.anchor}">
<h2>${section.title}</h2>
<#if section.problem?has_content><p class="notice failed"><@ui.sign "failed"/> ${section.problem}</p></#if>
<div class="panels halves">
<div>
<#if section.settings?has_content><p class="small"><code>${section.settings}</code></p></#if>
<@statistics section.statistics/>
<#if section.note?has_content><p class="small">${section.note}</p></#if>
<#if section.schedule?has_content><p class="small">Found by our solver: <a href="${root}${section.schedule}">the schedule and its certificate</a>.</p></#if>
<@seeds section.seeds/>
</div>
<#if section.histogram??><div><@histogram.draw section.histogram/></div></#if>
</div>
</section>
</#list>
</@layout.frame>

<#macro statistics list>
  <#local compared = list?filter(one -> one.entry.published?has_content)?has_content>
  <#list list>
<@ui.scroll "Statistics">
<table class="list">
<thead><tr><th>Statistic</th><th class="n">Ours</th><#if compared><th class="n">Paper</th><th class="n">Band</th><th><span class="wide">Verdict</span></th></#if></tr></thead>
<tbody>
    <#items as one>
<tr><th scope="row">${one.name}</th><td class="n">${one.entry.ours}</td><#if compared><td class="n">${one.entry.published}</td><td class="n">${one.entry.band}</td><td><#if one.entry.verdict?has_content><@ui.sign one.entry.verdict/> <span class="wide">${one.entry.verdict?replace("-", " ")}</span></#if></td></#if></tr>
    </#items>
</tbody>
</table>
</@ui.scroll>
  </#list>
  <#local explained = list?filter(one -> one.entry.reason?has_content && one.entry.ours?has_content)>
  <#list explained as one>
    <#if one?is_first || one.entry.reason != explained[one?index - 1].entry.reason>
<p class="small"><b>${explained?filter(other -> other.entry.reason == one.entry.reason)?map(other -> other.name)?join(", ")}:</b> ${one.entry.reason}</p>
    </#if>
  </#list>
</#macro>

<#macro seeds list>
  <#if list?size == 1>
<p class="small">One run, with the seed <code>${list[0].seed}</code>.</p>
  <#elseif list?has_content>
<details>
<summary>${ui.count(list?size, "run")} and their seeds</summary>
<table class="list seeds">
<thead><tr><th>Run</th><th>Value</th><th>Seed</th></tr></thead>
<tbody>
    <#list list as run>
<tr><td>${run.number}</td><td>${run.value}</td><td>${run.seed}</td></tr>
    </#list>
</tbody>
</table>
</details>
  </#if>
</#macro>
