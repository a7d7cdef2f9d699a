<#assign interface = '/configure router "Base" ospf 0 area ${igp.area} interface'>
/configure router "Base" ospf 0 admin-state enable
<#list site_prefix???then(["system", "site"], ["system"]) as loopback_name>
${interface} "${loopback_name}" passive true
${interface} "${loopback_name}" metric ${igp.loopback_metric}
</#list>
<#list interfaces as i>
${interface} "${i.name}" interface-type point-to-point
${interface} "${i.name}" metric ${i.metric}
${interface} "${i.name}" bfd-liveness { }
</#list>
