<#assign interface = "set protocols ospf area ${igp.area} interface">
${interface} lo0.0 passive
${interface} lo0.0 metric ${igp.loopback_metric}
<#list interfaces as i>
${interface} ${i.name}.0 interface-type p2p
${interface} ${i.name}.0 metric ${i.metric}
${interface} ${i.name}.0 bfd-liveness-detection minimum-interval ${i.bfd.interval_ms}
${interface} ${i.name}.0 bfd-liveness-detection multiplier ${i.bfd.multiplier}
</#list>
