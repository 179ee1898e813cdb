<#import "lanes.ftlh" as lanes>

<#macro draw sheet>
<@lanes.draw "gantt", "Schedule, " + sheet.title, sheet.lanes?map(lane -> lane.name), sheet.time; index>
  <#list sheet.lanes[index].blocks as block>
    <#if block.from lt block.start>
<rect class="turnaround" x="${block.from}%" width="${block.start - block.from}%" y="8" height="6"/><#rt>
    </#if>
    <#local inset = (block.kind == "overlap")?then(0, 4)>
<#if block.anchor?has_content><a href="#${block.anchor}"></#if><#rt>
<rect class="${block.kind}" x="${block.start}%" width="${[block.end - block.start, 0.1]?max}%" y="${inset}" height="${22 - 2 * inset}"><title>${block.summary}</title></rect><#rt>
<#-- On the narrowest sheet a letter is about one percent wide. -->
<#if block.name?has_content && block.end - block.start gt block.name?length + 1><text class="on-${block.kind}" x="${(block.start + block.end) / 2}%" y="14.5">${block.name}</text></#if><#rt>
<#if block.anchor?has_content></a></#if>
  </#list>
</@lanes.draw>
</#macro>

<#macro legend kinds>
  <#local both = kinds?seq_contains("high") && kinds?seq_contains("low")>
<ul class="legend">
  <#list {"high": both?then("High-altitude contact", "Contact"), "low": both?then("Low-altitude contact", "Contact"),
      "turnaround": "Turnaround", "overlap": "Overlap",
      "bumped": "First window of a bumped request", "down": "Downtime"} as kind, label>
    <#if kinds?seq_contains(kind)>
      <#local inset = {"turnaround": 6, "overlap": 0}[kind]!3>
<li><svg class="swatch" width="20" height="18" aria-hidden="true"><rect class="${kind}" x="1" width="${(kind == "overlap")?then(8, 18)}" y="${inset}" height="${18 - 2 * inset}"/></svg> ${label}</li>
    </#if>
  </#list>
</ul>
</#macro>
