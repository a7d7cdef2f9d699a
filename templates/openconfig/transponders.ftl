<#-- The terminal equipment alone, for a site whose ROADM speaks another model. -->
<#import "names.ftl" as names>
<#assign with_roadm = false>
{
<#include "components.ftl">
<#include "terminal-device.ftl">
<#include "aps.ftl">
}
