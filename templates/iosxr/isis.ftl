<#assign families = igp.ipv6?then(["ipv4", "ipv6"], ["ipv4"])>
router isis ${igp.instance}
 is-type level-2-only
 net ${igp.net}
 log adjacency changes
<#list families as family>
 address-family ${family} unicast
  metric-style wide
  maximum-paths ${igp.max_paths}
  <#if has_alternates>
  fast-reroute per-prefix use-candidate-only
  </#if>
  <#if te?? && family == "ipv4">
  mpls traffic-eng level-2-only
  mpls traffic-eng router-id Loopback0
  <#elseif family == "ipv4">
    <#-- Junos's backup policies know a neighbour by this. -->
  router-id Loopback0
  </#if>
 !
</#list>
 interface Loopback0
  passive
<#list families as family>
  address-family ${family} unicast
   metric ${igp.loopback_metric}
  !
</#list>
 !
<#if site_prefix??>
 interface Loopback1
  passive
  address-family ipv4 unicast
   metric ${igp.loopback_metric}
  !
 !
</#if>
<#list interfaces as i>
 interface ${i.name}
  bfd minimum-interval ${i.bfd.interval_ms}
  bfd multiplier ${i.bfd.multiplier}
  <#list families as family>
  bfd fast-detect ${family}
  </#list>
  point-to-point
  <#list families as family>
  address-family ${family} unicast
   metric ${i.metric}
    <#if i.alternates??>
   fast-reroute per-prefix
      <#list i.alternates.via as via>
   fast-reroute per-prefix lfa-candidate interface ${via}
      </#list>
    </#if>
  !
  </#list>
 !
</#list>
!
