<#import "ui.ftlh" as ui>

<#function differing behaviours><#return behaviours?filter(one -> one.shifts?has_content)></#function>
<#function fixed value><#return value?string(",##0.00")></#function>

<#macro badge one><@ui.badge one.check().status.name()?c_lower_case, one.outcome?replace("-", " ")/></#macro>

<#-- For the front page: the algorithms whose runs are not the recorded ones. -->
<#macro notice behaviours>
  <#list differing(behaviours)>
<p class="notice">These algorithms’ runs <a href="${root}checks.html#behaviour">differ from their record</a>:
    <#items as one>${one.label} <@badge one/><#sep>, </#items>
</p>
  </#list>
</#macro>

<#-- The curves of those algorithms, point by point. -->
<#macro draw behaviours>
  <#list differing(behaviours)>
<h2 id="behaviour">Runs that differ from their record</h2>
<p class="small">Each row is the mean best value after so many evaluations. Lower is better. A marked row has moved by more than chance explains.</p>
    <#items as one>
<h3>${one.label} <@badge one/></h3>
<p>${one.message?cap_first}</p>
<details<#if one.clear?has_content> open</#if>>
<summary>${ui.count(one.shifts?size, "point")}, from ${ui.count(one.shifts[0].runs, "run")} against ${ui.number(one.shifts[0].recordedRuns)} recorded</summary>
<@ui.scroll "The curve of " + one.label>
<table class="list">
<thead><tr><th scope="col">Day and objective</th><#list ["Evaluations", "Recorded", "Now", "Change", "Standard error"] as title><th class="n" scope="col">${title}</th></#list><th scope="col">Moved</th></tr></thead>
<tbody>
      <#list one.shifts as shift>
<tr><th scope="row">${shift.subject.day} ${shift.subject.objectiveName()}</th><td class="n">${ui.number(shift.recorded.evaluations)}</td><td class="n">${fixed(shift.recorded.mean)}</td><td class="n">${fixed(shift.observed.mean)}</td><td class="n">${shift.difference()?string("+,##0.00;−,##0.00")}</td><td class="n">${fixed(shift.standardError())}</td><td><#if one.isClear(shift)><strong>${shift.direction()}</strong></#if></td></tr>
      </#list>
</tbody>
</table>
</@ui.scroll>
</details>
    </#items>
  </#list>
</#macro>
