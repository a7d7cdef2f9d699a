<#if segments??>
  <#if segments.node??>
mpls ip
    <#-- Ranges may not overlap, and by default the static one reaches 99999. -->
    <#if segments.node.first_label lt 100000>
mpls label range static 16 ${segments.node.first_label - 16}
    </#if>
    <#list ["bgp-sr", "isis-sr"] as range>
mpls label range ${range} ${segments.node.first_label} ${segments.node.label_count}
    </#list>
!
interface ${segments.node.loopback_interface!"Loopback0"}
   node-segment ipv4 index ${segments.node.sid}
!
  </#if>
  <#if segments.node?? || segments.site_sid?? || !segments.shared>
router isis ${igp.instance}
    <#if !segments.shared>
   timers local-convergence-delay ${segments.delay_ms} protected-prefixes
    </#if>
    <#if segments.node?? || segments.site_sid??>
   segment-routing mpls
      no shutdown
      <#if segments.site_sid??>
      prefix-segment ${site_prefix.prefix} index ${segments.site_sid}
      </#if>
    </#if>
!
  </#if>
  <#assign repairing = interfaces?filter(i -> i.ti_lfa??)>
  <#if repairing?has_content && repairing?filter(i -> !i.circuit)?size == interfaces?size && manage.all>
router isis ${igp.instance}
   address-family ipv4 unicast
      fast-reroute ti-lfa mode ${repairing[0].ti_lfa.node?then("node", "link")}-protection
!
  <#else>
    <#-- A circuit may have a line of its own, which outranks that of the process. -->
    <#list repairing as i>
interface ${i.name}
   isis fast-reroute ti-lfa mode ${i.ti_lfa.node?then("node", "link")}-protection
!
    </#list>
  </#if>
</#if>
