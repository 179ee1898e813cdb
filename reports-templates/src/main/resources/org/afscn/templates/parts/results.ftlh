<#import "ui.ftlh" as ui>
<#import "table.ftlh" as table>
<#import "figure.ftlh" as figure>
<#import "contest.ftlh" as contest>
<#import "methods.ftlh" as methods>
<#import "standings.ftlh" as standings>

<#-- All views of a study, for its own page and for the front page of a project that has no other. -->
<#macro draw study>
<@methods.draw study.service, study.peers/>
  <#if study.standings?has_content>
    <#if study.service?has_content><h2>The algorithms compared</h2></#if>
<@standings.draw study.standings/>
  </#if>
  <#if study.caption.figure gt 0>
<@figures study/>
    <#if study.tables?has_content && study.figures?has_content><h2>In numbers</h2></#if>
<@tables study/>
  <#else>
    <#if study.tables?has_content && study.standings?has_content><h2>In numbers</h2></#if>
<@tables study/>
    <#if study.figures?has_content && (study.tables + study.standings)?has_content><h2>Along the run</h2></#if>
<@figures study/>
  </#if>
<@contests study.contests/>
</#macro>

<#macro tables study>
  <#list study.tables as one>
<@table.draw one, study.notes, one?is_first/>
  </#list>
  <#list study.notes>
<ol class="notes" type="a"><#items as note><li>${note}</li></#items></ol>
  </#list>
  <#if study.tables?has_content && study.ran>
<p class="small">
  Each of our values leads to its runs.
    <#if study.tally.judged gt 0>Under it stand the paper’s value and the band that ours must lie in; a deviation’s band lies around our own expected value.</#if>
    <#if study.kind.name() == "RUNS">“optimum +2” says that the mean is 2 above the proven optimum, and “bound +2” that it is 2 above a lower bound, where no optimum is proven.</#if>
</p>
  </#if>
</#macro>

<#macro figures study>
  <#list study.figures>
<div<#if study.kind.name() == "PLATEAUS"> class="panels"</#if>>
    <#items as one>
<@figure.draw one/>
    </#items>
</div>
  </#list>
</#macro>

<#macro contests list>
  <#if list?has_content>
<h2>Day by day</h2>
<p class="small">
  A box spans the middle half of the runs, with a bar at the median, a dot at the mean and whiskers to the extremes. The
  chance that one run beats another, ties counting half, is Vargha and Delaney’s effect size A. A pair differs
  significantly if its one-tailed t-test passes the Bonferroni threshold.
</p>
    <#local firsts = list?filter(one -> one.objective == list[0].objective)>
    <#if firsts?size gt 2>
<p class="downloads"><#list firsts as one><a class="button" href="#${one.anchor}">${one.day.name}</a> </#list></p>
    </#if>
    <#list list as one>
<@contest.draw one/>
    </#list>
  </#if>
</#macro>
