<#import "names.ftl" as names>
<#assign with_roadm = true>
{
<#include "components.ftl">
<#include "media-channels.ftl">
<#include "terminal-device.ftl">
<#include "aps.ftl">
}
