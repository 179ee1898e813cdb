<#import "parts/layout.ftlh" as layout>
<#import "parts/ui.ftlh" as ui>
<#import "parts/values.ftlh" as values>

<@layout.frame "Days">
<h1>Days</h1>
<p class="lede">
  Each day’s page draws our solver’s schedules, and shows where antennas are short. A value marked <@ui.badge "optimal"/>
  is proven; any other has its lower bound beside it.
</p>
<#if page.missingDays?has_content && page.paper>
<p class="notice">The real days ${page.missingDays?join(", ")} are absent. To get them, run <code>mvn verify -Dafscn.download</code>.</p>
</#if>
<@ui.scroll "Days">
<table class="list">
<thead><tr><th>Day</th><th class="n">Requests</th><th class="n wide">Antennas</th><#list (page.days[0].values)![] as one><th class="n">${one.objective?string?cap_first}</th></#list><th class="wide">Source</th></tr></thead>
<tbody>
<#list page.days as row>
<tr>
  <th scope="row"><a href="${row.href}"><@ui.day row.day/></a></th>
  <td class="n">${ui.number(row.day.day.size())}</td><td class="n wide">${row.day.day.antennas()?size}</td>
  <#list row.values as one><td class="n"><@values.value one/></td></#list>
  <td class="muted wide">${row.day.source}</td>
</tr>
</#list>
</tbody>
</table>
</@ui.scroll>
</@layout.frame>
