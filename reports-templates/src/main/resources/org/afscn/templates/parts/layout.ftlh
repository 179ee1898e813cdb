<#-- The frame of every page. `section` is the item of the menu that the page belongs to. -->
<#macro frame title section="">
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>${title} · AFSCN</title>
<link rel="stylesheet" href="${root}afscn.css">
</head>
<body>
<header class="top">
  <#if menu?has_content>
  <a class="brand" href="${root}index.html">AFSCN <span>results</span></a>
  <nav aria-label="Site">
    <#list menu as item>
    <a href="${root}${item.href}"<#if item.href == path> aria-current="page"<#elseif item.text == section> aria-current="true"</#if>>${item.text}</a>
    </#list>
  </nav>
  <#else>
  <span class="brand">AFSCN <span>schedule</span></span>
  </#if>
</header>
<main>
<#nested>
</main>
<footer>
  Made by afscn-maven-plugin.<#if menu?has_content> <a href="${root}provenance.html">Versions, seed and credit for the data</a>.</#if>
</footer>
</body>
</html>
</#macro>
