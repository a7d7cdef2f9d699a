set protocols isis level 1 disable
set protocols isis level 2 wide-metrics-only
<#if igp.ipv6>
set protocols isis topologies ipv6-unicast
</#if>
set protocols isis interface lo0.0 passive
set protocols isis interface lo0.0 level 2 metric ${igp.loopback_metric}
<#list interfaces as i>
set protocols isis interface ${i.name}.0 point-to-point
set protocols isis interface ${i.name}.0 level 2 metric ${i.metric}
  <#if igp.ipv6>
set protocols isis interface ${i.name}.0 level 2 ipv6-unicast-metric ${i.metric}
  </#if>
  <#list igp.ipv6?then(["inet", "inet6"], ["inet"]) as family>
    <#assign interval = (family == "inet6")?then(i.bfd.ipv6_interval_ms, i.bfd.interval_ms)>
set protocols isis interface ${i.name}.0 family ${family} bfd-liveness-detection minimum-interval ${interval}
set protocols isis interface ${i.name}.0 family ${family} bfd-liveness-detection multiplier ${i.bfd.multiplier}
  </#list>
</#list>
