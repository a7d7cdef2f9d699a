router ospf ${igp.instance}
 log adjacency changes
 router-id ${router_id}
 maximum paths ${igp.max_paths}
<#if te??>
 mpls traffic-eng router-id Loopback0
</#if>
 area ${igp.area}
<#if te??>
  mpls traffic-eng
</#if>
<#list site_prefix???then(["Loopback0", "Loopback1"], ["Loopback0"]) as loopback_name>
  interface ${loopback_name}
   cost ${igp.loopback_metric}
   passive enable
  !
</#list>
<#list interfaces as i>
  interface ${i.name}
   bfd minimum-interval ${i.bfd.interval_ms}
   bfd multiplier ${i.bfd.multiplier}
   bfd fast-detect
   cost ${i.metric}
   network point-to-point
  <#if i.alternates??>
   fast-reroute per-prefix
   fast-reroute per-prefix use-candidate-only enable
    <#list i.alternates.via as via>
   fast-reroute per-prefix lfa-candidate interface ${via}
    </#list>
  </#if>
  !
</#list>
 !
!
