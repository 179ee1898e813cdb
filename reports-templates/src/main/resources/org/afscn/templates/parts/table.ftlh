<#import "ui.ftlh" as ui>

<#-- A table like the paper's. `notes` are the reasons that its entries cite by letter.
     Of a study’s tables only one is `anchored`, since they have the same days. -->
<#macro draw table notes anchored>
<@ui.scroll "Results " + table.title>
<table class="results<#if table.columns lte 8> narrow</#if>">
  <#if table.title?has_content><caption>${table.title}</caption></#if>
<thead>
  <#if table.objectives?has_content>
<tr><td></td><#list table.objectives as span><th class="first" colspan="${span.columns}" scope="colgroup">${span.title}</th></#list></tr>
  </#if>
<tr><td></td><#list table.groups as group><th class="first" colspan="${group.statistics?size}" scope="colgroup">${group.title}</th></#list></tr>
<tr class="statistics"><th scope="col">Day</th><#list table.groups as group><#list group.statistics as name><th scope="col"<#if name?is_first> class="first"</#if>>${name}</th></#list></#list></tr>
</thead>
  <#list table.blocks as block>
    <#if block.days.name() != "JUDGED">
<tbody class="divider"><tr><th colspan="${table.columns + 1}"><span><#if block.days.name() == "ABSENT">Published only. <i>The real days are absent.</i><#else>Stand-ins. <i>Generated, not the paper’s data; never judged against it.</i></#if></span></th></tr></tbody>
    </#if>
    <#list block.rows as row>
      <#local remarks = row.parts?filter(part -> part.remarks?has_content)?has_content>
<tbody class="${block.days.name()?c_lower_case}"<#if anchored> id="${row.anchor}"</#if>>
<tr><th scope="row"><b><@ui.link row.day/></b><#if row.compared><small>paper</small><small>band</small></#if></th>
      <#list row.parts as part><#list part.entries as one><@entry one, one?is_first, row.compared, notes/></#list></#list>
</tr>
      <#if remarks>
<tr class="remarks"><td></td><#list row.parts as part><td class="first" colspan="${part.entries?size}"><#list part.remarks as remark><span>${remark}</span><#sep> </#list></td></#list></tr>
      </#if>
</tbody>
    </#list>
  </#list>
</table>
</@ui.scroll>
</#macro>

<#macro entry entry first compared notes>
  <#local linked = entry.href?has_content, note = linked?then(notes?seq_index_of(entry.reason) + 1, 0)>
<td class="${first?then("first ", "")}${entry.verdict}"><#rt>
  <#if linked><a href="${root}${entry.href}"<#if note gt 0> title="${entry.reason}"</#if>></#if><#t>
  <#if entry.ours?has_content || compared || linked>
    <b><#if entry.verdict?has_content><@ui.sign entry.verdict/> </#if>${entry.ours}<#if note gt 0><sup>${note?lower_abc}</sup></#if></b><#t>
  </#if>
  <#if entry.published?has_content><small class="paper">${entry.published}</small><#if compared><small class="range">${entry.band}</small></#if></#if><#t>
  <#if linked></a></#if></td><#lt>
</#macro>
