<#assign isis = '/configure router "Base" isis 0'>
${isis} admin-state enable
${isis} level-capability 2
${isis} system-id ${igp.system_id}
${isis} area-address [${igp.area}]
${isis} level 2 wide-metrics-only true
<#if igp.ipv6>
${isis} ipv6-routing mt
${isis} multi-topology ipv6-unicast true
</#if>
<#list site_prefix???then(["system", "site"], ["system"]) as loopback_name>
${isis} interface "${loopback_name}" passive true
${isis} interface "${loopback_name}" level 2 metric ${igp.loopback_metric}
</#list>
<#list interfaces as i>
${isis} interface "${i.name}" interface-type point-to-point
${isis} interface "${i.name}" level 2 metric ${i.metric}
${isis} interface "${i.name}" bfd-liveness ipv4 { }
  <#if igp.ipv6>
${isis} interface "${i.name}" level 2 ipv6-unicast-metric ${i.metric}
${isis} interface "${i.name}" bfd-liveness ipv6 { }
  </#if>
</#list>
