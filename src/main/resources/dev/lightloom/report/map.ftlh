<#-- The map's layers, shared by the page and the standalone picture. Links start at their peak utilisation. -->
<#function band permille>
  <#return (permille gt 1000)?then("over", (permille gt 800)?then("high", (permille gt 500)?then("mid", "low")))>
</#function>

<#macro layers>
<g class="links">
<#list map.links as link>
<#local planned = plan.links[link?index]>
<g class="link ${band(peak[link?index])}" data-fail="link ${link.name}" data-route="${(planned.route + planned.protectionRoute)?join(' ')}"><title>link ${link.name}, ${planned.capacityGbps} Gb/s</title><path class="halo" d="${link.path}"/><path class="wire" d="${link.path}"/></g>
</#list>
</g>
<g class="fibers">
<#list map.fibers as fiber>
<g class="fiber" data-fail="fiber ${fiber.name}"><title>fiber ${fiber.name}</title><path class="casing" d="${fiber.path}"/><path class="glass" d="${fiber.path}"/><g transform="translate(${fiber.middle.svg})"><text class="mark cut">✕</text></g></g>
</#list>
</g>
<g class="tags<#if map.links?size gt 30> many</#if>">
<#list map.links as link>
<g class="tag ${band(peak[link?index])}" transform="translate(${link.middle.svg})"><text class="mark">${(peak[link?index] / 10)?round}%</text></g>
</#list>
</g>
<g class="sites">
<#list map.sites as site>
<#list site.routers as router>
<g class="router" data-fail="router ${router.name}" transform="translate(${router.at.svg})"><title>router ${router.name}</title><circle class="mark" r="7.5"/><text class="mark"></text></g>
<#else>
<g class="roadm" transform="translate(${site.at.svg})"><title>${site.name}: no router</title><path class="mark" d="M0-6 6 0 0 6-6 0z"/></g>
</#list>
</#list>
<#list map.sites as site>
<g class="name<#if site.label.crowded> crowded</#if>" transform="translate(${site.at.svg})"><text class="mark" x="${site.label.offset.x?round}" y="${site.label.offset.y?round}">${site.name}</text></g>
</#list>
</g>
</#macro>
