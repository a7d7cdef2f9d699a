<#if has_alternates>
  <#assign interface = (igp.protocol == "isis")?then("isis 0 interface", "ospf 0 area ${igp.area} interface")>
/configure routing-options ip-fast-reroute true
/configure router "Base" ${igp.protocol} 0 loopfree-alternate { }
  <#-- Alternates are on for all interfaces at once, so one that must have none is sent to an empty group. -->
/configure routing-options if-attribute admin-group "lfa-none" value 0
  <#list interfaces?filter(i -> i.is_alternate) as i>
/configure routing-options if-attribute admin-group "lfa-${i.name}" value ${i.admin_group}
/configure router "Base" interface "${i.name}" if-attribute admin-group ["lfa-${i.name}"]
  </#list>
  <#list interfaces as i>
/configure routing-options route-next-hop-policy template "protect-${i.name}" protection-type link
    <#list (i.alternates.via)!["none"] as via>
/configure routing-options route-next-hop-policy template "protect-${i.name}" include-group "lfa-${via}" { }
    </#list>
/configure router "Base" ${interface} "${i.name}" loopfree-alternate policy-map route-nh-template "protect-${i.name}"
  </#list>
</#if>
