<#import "parts/layout.ftlh" as layout>
<#import "parts/ui.ftlh" as ui>
<#import "parts/schedule.ftlh" as schedule>

<@layout.frame page.name, "Days">
<p class="eyebrow">${page.kind}</p>
<h1>${page.name}</h1>
<p class="lede">${ui.count(page.requests, "request")} on ${ui.count(page.antennas, "antenna")}. ${page.about}</p>
<#if page.standIn><p class="notice">This day is generated. Its numbers are never judged against the paper’s.</p></#if>
<@ui.problems "Some results are missing or invalid", page.problems/>

<#list page.schedules as one>
<@schedule.draw one/>
</#list>

<#list page.studies>
<h2>Runs on this day</h2>
<ul class="columns"><#items as study><li><@ui.link study/></li></#items></ul>
</#list>
</@layout.frame>
