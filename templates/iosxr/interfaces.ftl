interface Loopback0
 ipv4 address ${loopback.ip} ${loopback.netmask}
<#if loopback6??>
 ipv6 address ${loopback6.prefix}
</#if>
!
<#if site_prefix??>
interface Loopback1
 description site prefix
 ipv4 address ${site_prefix.ip} ${site_prefix.netmask}
!
</#if>
<#list interfaces as i>
interface ${i.name}
 description ${i.description}
 mtu ${i.frame_mtu}
 service-policy output LIGHTLOOM-CORE
 ipv4 address ${i.address.ip} ${i.address.netmask}
  <#if i.address6??>
 ipv6 address ${i.address6.prefix}
  </#if>
 bundle minimum-active links ${i.minimum_links}
!
  <#list i.members as member>
interface ${member.name}
 description ${member.description}
 bundle id ${i.number} mode active
    <#if i.hold_off_ms gt 0>
 carrier-delay down ${i.hold_off_ms}
    </#if>
 no shutdown
!
  </#list>
</#list>
<#-- BFD over a whole bundle, which is what the other platforms run, needs a line card to host it. -->
<#list slots>
bfd
  <#items as slot>
 multipath include location ${slot}/CPU0
  </#items>
!
</#list>
