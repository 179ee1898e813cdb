<#import "ui.ftlh" as ui>
<#import "table.ftlh" as table>
<#import "figure.ftlh" as figure>
<#import "contest.ftlh" as contest>
<#import "standings.ftlh" as standings>

<#-- All views of a study, for its own page and for the front page of a project that has no other. -->
<#macro draw study>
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
    <#if study.kind.name() == "RUNS">“optimum +2” says that the mean is 2 above the proven optimum, and “bound +2” that it is 2 above a lower bound, where the optimum is not known.</#if>
</p>
  </#if>

  <#list study.figures>
    <#if study.tables?has_content><h2>Along the run</h2></#if>
<div class="${(study.kind.name() == "PLATEAUS")?then("panels", "stack")}">
    <#items as one>
<@figure.draw one/>
    </#items>
</div>
  </#list>

  <#if study.contests?has_content>
<h2>Over all days</h2>
<@standings.draw study.standings/>
<h2>Day by day</h2>
<p class="small">
  A box spans the middle half of the runs, with a bar at the median, a dot at the mean and whiskers to the extremes.
  Tests are one-tailed, and a pair counts as different if its t-test passes the Bonferroni threshold. The effect size A is
  the chance that a run of the first algorithm beats one of the second, ties counting half.
</p>
    <#list study.contests as one>
<@contest.draw one/>
    </#list>
  </#if>
</#macro>
