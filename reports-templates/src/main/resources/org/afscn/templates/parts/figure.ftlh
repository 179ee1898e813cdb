<#import "ui.ftlh" as ui>
<#import "/charts/line.ftlh" as line>

<#macro draw figure>
<figure class="card">
<h3><@ui.day figure.day/> <span class="muted">${figure.objective}</span></h3>
  <#if figure.panels?has_content>
<@line.legend figure.panels[0].chart/>
  </#if>
<div class="panels">
  <#list figure.panels as panel>
<div><#if figure.panels?size gt 1><h4>${panel.title}</h4></#if><@line.draw panel.chart/></div>
  </#list>
</div>
<figcaption>
  <#if figure.panels?has_content>Shading is the 95% confidence interval of the mean.</#if>
  ${figure.notes?join(" ")}
  <#if figure.runs?has_content>Runs: <@ui.links figure.runs/>.</#if>
</figcaption>
</figure>
</#macro>
