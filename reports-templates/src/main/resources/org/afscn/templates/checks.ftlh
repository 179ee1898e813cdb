<#import "parts/layout.ftlh" as layout>
<#import "parts/ui.ftlh" as ui>
<#import "parts/gate.ftlh" as gate>
<#import "parts/behaviour.ftlh" as behaviour>

<@layout.frame "Checks">
<h1>${page.violations?has_content?then(ui.count(page.violations?size, "violation"), "No violations")}</h1>
<p class="lede">A build fails if a published value lies outside its band, if a best value misses the baseline, if an algorithm departs from its recorded behaviour, or if a result is missing or invalid.</p>
<@ui.problems "What failed", page.violations, page.violations?size/>
<@behaviour.draw page.behaviours/>
<h2>The gate</h2>
<@gate.draw page.checks/>
</@layout.frame>
