<#import "ui.ftlh" as ui>

<#macro draw studies>
<ul class="cards">
  <#list studies as study>
  <li class="card">
    <#if study.number?has_content><p class="eyebrow">${study.number}</p></#if>
    <h3><a href="${study.href}">${study.caption.title}</a></h3>
    <p>${study.caption.about}</p>
    <div><#if study.tally.verdict?has_content><@ui.tally study.tally/><#elseif !study.ran><@ui.badge "not-run"/></#if></div>
  </li>
  </#list>
</ul>
</#macro>
