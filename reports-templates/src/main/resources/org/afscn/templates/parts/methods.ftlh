<#import "ui.ftlh" as ui>

<#-- The service that each method gives, with a table for each day, and what the methods were held to. -->
<#macro draw tables peers>
  <#list tables>
<h2>Service, side by side</h2>
<p class="small">
  A satellite’s unserved share is the part of its asked time that it does not get. U<sub>rms</sub> is the root mean square
  of those shares and U<sub>max</sub> the greatest, so lower is fairer.
</p>
    <#items as table>
<h3><a href="${root}${table.href}"><@ui.day table.day/></a> <span class="muted">${ui.count(table.requests, "request")} for ${table.hoursAsked} hours</span></h3>
<@ui.scroll "Service on " + table.day.name>
<table class="list methods">
<thead><tr><th>Method</th><th class="wide">Share of the asked hours</th><th class="n">Hours</th><th class="n">Requests</th><th class="n">U<sub>rms</sub></th><th class="n">U<sub>max</sub></th></tr></thead>
<tbody>
      <#list table.rows as row>
<tr class="${row.kind}"><th scope="row"><@ui.link row.title/> <small class="muted">${row.remark}</small></th><td class="wide"><#if row.percent?has_content><span class="share"><i style="width: ${row.percent}%"></i></span> ${row.percent}%</#if></td><td class="n">${row.hours}</td><td class="n">${row.requests}</td><td class="n">${row.uRms}</td><td class="n">${row.uMax}</td></tr>
      </#list>
</tbody>
</table>
</@ui.scroll>
<p class="downloads"><#list table.downloads as file><a class="button" href="${root}${file.href}" download>${file.text}</a> </#list></p>
    </#items>
  </#list>
  <#if tables?has_content && peers.all?has_content>
<h3>The rules that each was held to</h3>
<dl class="checks short">
    <#if peers.ours?has_content><div><dt>Our runs</dt><dd>${peers.ours}</dd></div></#if>
    <#list peers.all as peer><div><dt>${peer.title}</dt><dd>${peer.about}</dd></div></#list>
</dl>
  </#if>
  <#if peers.source?has_content><p class="small">${peers.source}</p></#if>
</#macro>
