<#import "lanes.ftlh" as lanes>

<#macro draw sheet>
<@lanes.draw "gantt", "Schedule, " + sheet.title, sheet.lanes?map(lane -> lane.name), sheet.time; index>
  <#list sheet.lanes[index].bars as bar>
    <#local mark = bar.mark, width = [bar.end - bar.start, 0.1]?max, inset = (mark.kind == "overlap")?then(0, 4)>
<#if mark.anchor?has_content><a href="#${mark.anchor}"></#if><#rt>
    <#if bar.from lt bar.start || bar.end lt bar.to>
<rect class="turnaround" x="${bar.from}%" width="${bar.to - bar.from}%" y="8" height="6"/><#rt>
    </#if>
<rect class="${([mark.kind] + mark.traits)?join(" ")}" x="${bar.start}%" width="${width}%" y="${inset}" height="${22 - 2 * inset}"><title>${mark.summary}</title></rect><#rt>
<#if mark.traits?seq_contains("array")><rect class="array-strip" x="${bar.start}%" width="${width}%" y="18" height="3"/></#if><#rt>
<#if mark.traits?seq_contains("changed")><rect class="changed-strip" x="${bar.start}%" width="${width}%" y="1" height="3"/></#if><#rt>
<#-- On the narrowest sheet a letter is about 0.8 percent wide. -->
<#if mark.label?has_content && width gt 0.8 * (mark.label?length + 1)><text class="on-${mark.kind}" x="${(bar.start + bar.end) / 2}%" y="14.5">${mark.label}</text></#if><#rt>
<#if mark.anchor?has_content></a></#if>
  </#list>
</@lanes.draw>
</#macro>

<#macro legend kinds>
  <#local both = kinds?seq_contains("high") && kinds?seq_contains("low")>
  <#local before = kinds?seq_contains("turnaround"), after = kinds?seq_contains("teardown")>
<ul class="legend">
  <#list {"high": both?then("High-altitude contact", "Contact"), "low": both?then("Low-altitude contact", "Contact"),
      "minor": "Lower priority", "required": "Required", "shortened": "Shortened", "split": "One of two pieces",
      "array": "On several antennas", "changed": "Moved or added",
      "turnaround": before?then(after?then("Turnaround and teardown", "Turnaround"), "Teardown"), "overlap": "Overlap",
      "bumped": "First window of a bumped request", "down": "Downtime"} as kind, label>
    <#if kinds?seq_contains(kind) || (kind == "turnaround" && after)>
      <#local strip = {"array": 15, "changed": 0}[kind]!-1, inset = {"turnaround": 6, "overlap": 0}[kind]!3>
      <#local trait = strip gte 0 || kind == "minor" || kind == "required">
<li><svg class="swatch" width="20" height="18" aria-hidden="true"><rect class="<#if trait>high </#if>${kind}" x="1" width="${(kind == "overlap")?then(8, 18)}" y="${inset}" height="${18 - 2 * inset}"/><#rt>
<#if strip gte 0><rect class="${kind}-strip" x="1" width="18" y="${strip}" height="3"/></#if></svg> ${label}</li>
    </#if>
  </#list>
</ul>
</#macro>
