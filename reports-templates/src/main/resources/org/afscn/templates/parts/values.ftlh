<#import "ui.ftlh" as ui>

<#-- Our solver's values, with a table for each origin of days. -->
<#macro draw build>
<p class="small">
  Conflicts are requests that get no antenna. Overlaps are the minutes of double booking when all must get one.
  <#if build.daysOf("SATNET")?has_content>Time is the minutes asked for and not served, and fair the root mean square of the satellites’ unserved shares.</#if>
  A value is
  <@ui.badge "optimal"/> when a checked certificate shows that no schedule is better; otherwise its lower bound follows.
</p>
  <#list {"REAL": "the paper’s own data", "SATNET": "NASA’s Deep Space Network in 2018", "OWN": "supplied with this project", "STAND_IN": "generated, not the paper’s data"} as origin, about>
    <#local rows = build.daysOf(origin)>
    <#if rows?has_content>
<@ui.scroll ui.origins[origin]>
<table class="list values">
<caption>${ui.origins[origin]} <span class="muted">${about}</span></caption>
<thead><tr><td></td><#list rows as row><th class="n" scope="col"><a href="${row.href}">${row.day.name}</a></th></#list></tr></thead>
<tbody>
      <#list rows[0].values as first>
        <#local index = first?index>
        <#if rows?filter(row -> row.values[index].proof??)?has_content>
<tr><th scope="row">${first.objective?string?cap_first}</th><#list rows as row><td class="n"><@value row.values[index]/></td></#list></tr>
        </#if>
      </#list>
</tbody>
</table>
</@ui.scroll>
    </#if>
  </#list>
</#macro>

<#macro value one>
  <#if one.proof??>
    <a href="${one.href}">${one.value}</a> <#if one.proof.optimal()><@ui.sign "optimal"/><#else><small>≥&nbsp;${one.bound}</small></#if><#t>
  <#else>
    <span class="muted" title="no result">–</span><#t>
  </#if>
</#macro>
