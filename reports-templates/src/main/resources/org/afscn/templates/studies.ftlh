<#import "parts/layout.ftlh" as layout>
<#import "parts/cards.ftlh" as cards>

<@layout.frame "Studies">
<h1>Studies</h1>
<#if page.tally.verdict?has_content>
<p class="lede">Every published value and its verdict is also in <a href="verdicts.csv" download>verdicts.csv</a>.</p>
</#if>
<#list {"comparisons": "Comparisons", "tables": "Tables", "figures": "Figures", "others": "Other studies"} as group, title>
  <#assign studies = page.studies?filter(study -> study.group == group)>
  <#if studies?has_content>
<h2 id="${group}">${title}</h2>
<@cards.draw studies/>
  </#if>
</#list>
</@layout.frame>
