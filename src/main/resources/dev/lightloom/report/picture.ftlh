<#import "map.ftlh" as drawing>
<svg xmlns="http://www.w3.org/2000/svg" class="map" viewBox="0 0 ${map.width} ${map.height + 36}" width="${map.width}" height="${map.height + 36}" role="img" style="--mark: ${map.markScale}">
<title>${inventory.name}: fibers and IP links</title>
<style>
<#include "map.css" parse=false>
</style>
<rect width="100%" height="100%" rx="10" fill="#fff"/>
<@drawing.layers/>
<g class="key" transform="translate(130 ${map.height + 12})">
<g class="fiber"><path class="glass" d="M0 0h30"/></g><text x="40">fiber</text>
<text x="110">IP link at its worst, over all failures:</text>
<#list [["low", "to 50%"], ["mid", "to 80%"], ["high", "to 100%"]] as entry>
<g class="link ${entry[0]}" transform="translate(${365 + 125 * entry?index} 0)"><path class="wire" d="M0 0h30"/><text x="40">${entry[1]}</text></g>
</#list>
</g>
</svg>
