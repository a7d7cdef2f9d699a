set interfaces lo0 unit 0 family inet address ${loopback.prefix} primary
<#if site_prefix??>
set interfaces lo0 unit 0 family inet address ${site_prefix.prefix}
</#if>
<#if loopback6??>
set interfaces lo0 unit 0 family inet6 address ${loopback6.prefix}
</#if>
<#if igp.protocol == "isis">
set interfaces lo0 unit 0 family iso address ${igp.net}
</#if>
<#list interfaces as i>
set interfaces ${i.name} description "${i.description}"
set interfaces ${i.name} mtu ${i.frame_mtu}
set interfaces ${i.name} aggregated-ether-options minimum-links ${i.minimum_links}
set interfaces ${i.name} aggregated-ether-options lacp active
set interfaces ${i.name} unit 0 family inet address ${i.address.prefix}
  <#if i.address6??>
set interfaces ${i.name} unit 0 family inet6 address ${i.address6.prefix}
  </#if>
  <#if igp.protocol == "isis">
set interfaces ${i.name} unit 0 family iso
  </#if>
  <#-- SRLGs and admin groups belong to MPLS interfaces, with or without LSPs. -->
set interfaces ${i.name} unit 0 family mpls
set protocols mpls interface ${i.name}.0
  <#list i.members as member>
set interfaces ${member.name} description "${member.description}"
set interfaces ${member.name} gigether-options 802.3ad ${i.name}
    <#if i.hold_off_ms gt 0>
set interfaces ${member.name} hold-time up 0
set interfaces ${member.name} hold-time down ${i.hold_off_ms}
    </#if>
  </#list>
</#list>
