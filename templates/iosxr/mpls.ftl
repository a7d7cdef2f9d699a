<#macro explicit path>
explicit-path name ${path.name}
  <#list path.hops as hop>
 index ${hop?counter * 10} next-address strict ipv4 unicast ${hop}
  </#list>
!
</#macro>
<#if te??>
rsvp
  <#list interfaces as i>
 interface ${i.name}
  bandwidth percentage 100
 !
  </#list>
!
mpls traffic-eng
  <#list interfaces as i>
 interface ${i.name}
    <#if i.bfd.triggers_bypass>
  bfd fast-detect
    </#if>
    <#list te.bypasses?filter(bypass -> bypass.interface == i.name) as bypass>
  backup-path tunnel-te ${bypass.number}
    </#list>
 !
  </#list>
  <#if bypass_bfd??>
 bfd minimum-interval ${bypass_bfd.interval_ms}
 bfd multiplier ${bypass_bfd.multiplier}
  </#if>
 path-selection
  metric igp
 !
 reoptimize 60
 attribute-set path-option UNRESERVED
  signalled-bandwidth 0
 !
!
  <#list te.tunnels as tunnel>
    <@explicit tunnel.path/>
    <#if tunnel.standby??>
      <@explicit tunnel.standby/>
    </#if>
interface tunnel-te${tunnel.number}
 description ${tunnel.description}
 ipv4 unnumbered Loopback0
 signalled-name ${tunnel.name}
 signalled-bandwidth ${tunnel.bandwidth_mbps * 1000}
    <#-- Not "autoroute announce", which would also draw in the traffic of routers behind the tail. -->
    <#list tunnel.routes as route>
 autoroute destination ${route.ip}
    </#list>
 destination ${tunnel.to}
    <#if tunnel.purpose == "demand">
 fast-reroute protect node
    </#if>
    <#if tunnel.standby??>
 path-protection
 path-option 1 explicit name ${tunnel.path.name} protected-by 2
 path-option 2 explicit name ${tunnel.standby.name} attribute-set UNRESERVED
    <#else>
 path-option 1 explicit name ${tunnel.path.name}
    </#if>
    <#if tunnel.purpose == "demand" && te.falls_back_to_igp>
 path-option 2 dynamic attribute-set UNRESERVED
    </#if>
!
  </#list>
  <#list te.bypasses as bypass>
    <@explicit bypass.path/>
interface tunnel-te${bypass.number}
 description ${bypass.description}
 ipv4 unnumbered Loopback0
 signalled-name ${bypass.name}
 destination ${bypass.to}
 path-option 1 explicit name ${bypass.path.name}
!
  </#list>
</#if>
