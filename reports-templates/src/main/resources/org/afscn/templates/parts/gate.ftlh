<#import "ui.ftlh" as ui>

<#-- Lists up to so many checks, those that failed first. -->
<#macro draw checks most=checks?size>
  <#local failed = checks?filter(check -> check.status.name() == "FAILED")>
  <#list (failed + checks?filter(check -> check.status.name() != "FAILED"))[0..*most]>
<dl class="checks">
    <#items as check>
<div><dt><@ui.badge check.status.name()?c_lower_case/> ${check.name}</dt><dd>${check.message?cap_first}</dd></div>
    </#items>
</dl>
    <#if most lt checks?size><p><a href="${root}checks.html">All ${ui.number(checks?size)} checks</a></p></#if>
  <#else>
<p class="notice">Nothing was held to a baseline. Give a study a <code>gate</code>, and record its values with <code>afscn:accept</code>.</p>
  </#list>
</#macro>
