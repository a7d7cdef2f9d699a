<#macro addresses interface ipv4 ipv6>
/configure router "Base" interface "${interface}" ipv4 primary address ${ipv4.ip}
/configure router "Base" interface "${interface}" ipv4 primary prefix-length ${ipv4.length}
  <#if ipv6?has_content>
/configure router "Base" interface "${interface}" ipv6 address ${ipv6.ip} prefix-length ${ipv6.length}
  </#if>
</#macro>
<@addresses "system" loopback loopback6!/>
<#if site_prefix??>
/configure router "Base" interface "site" loopback
  <@addresses "site" site_prefix ""/>
</#if>
<#list interfaces as i>
  <#list i.members as member>
    <#if member.connector??>
/configure port ${member.connector} admin-state enable
      <#if [1, 10, 25, 40, 50, 100, 400, 800]?seq_contains(member.rate_gbps)>
/configure port ${member.connector} connector breakout c1-${member.rate_gbps}g
      </#if>
    </#if>
/configure port ${member.name} admin-state enable
/configure port ${member.name} description "${member.description}"
/configure port ${member.name} ethernet mode network
/configure port ${member.name} ethernet mtu ${i.frame_mtu}
/configure port ${member.name} ethernet network egress queue-policy "LIGHTLOOM-CORE"
    <#if i.hold_off_ms gt 0>
/configure port ${member.name} ethernet hold-time units centiseconds
/configure port ${member.name} ethernet hold-time down ${i.hold_off_ms / 10}
    </#if>
  </#list>
/configure lag "${i.name}" admin-state enable
/configure lag "${i.name}" description "${i.description}"
/configure lag "${i.name}" mode network
/configure lag "${i.name}" max-ports 64
/configure lag "${i.name}" lacp mode active
/configure lag "${i.name}" lacp administrative-key ${i.number}
  <#-- The threshold fires at the value, not below it. -->
/configure lag "${i.name}" port-threshold value ${i.minimum_links - 1}
/configure lag "${i.name}" port-threshold action down
  <#list i.members as member>
/configure lag "${i.name}" port ${member.name} { }
  </#list>
/configure router "Base" interface "${i.name}" description "${i.description}"
/configure router "Base" interface "${i.name}" port ${i.name}
/configure router "Base" interface "${i.name}" qos network-policy "LIGHTLOOM-CORE"
  <@addresses i.name i.address i.address6!/>
  <#list igp.ipv6?then(["ipv4", "ipv6"], ["ipv4"]) as family>
    <#assign interval = (family == "ipv6")?then(i.bfd.ipv6_interval_ms, i.bfd.interval_ms)>
/configure router "Base" interface "${i.name}" ${family} bfd admin-state enable
/configure router "Base" interface "${i.name}" ${family} bfd transmit-interval ${interval}
/configure router "Base" interface "${i.name}" ${family} bfd receive ${interval}
/configure router "Base" interface "${i.name}" ${family} bfd multiplier ${i.bfd.multiplier}
  </#list>
</#list>
