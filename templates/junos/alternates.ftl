<#if has_alternates>
  <#assign interface = (igp.protocol == "isis")?then("isis interface", "ospf area ${igp.area} interface")>
set protocols ${igp.protocol} backup-spf-options per-prefix-calculation<#if igp.protocol == "ospf"> all</#if>
  <#list interfaces as i>
    <#if i.alternates??>
set protocols ${interface} ${i.name}.0 link-protection
    </#if>
    <#if !i.is_alternate>
set protocols ${interface} ${i.name}.0 no-eligible-backup
    </#if>
    <#if i.admin_group??>
set protocols mpls admin-groups lfa-${i.name} ${i.admin_group}
set protocols mpls interface ${i.name}.0 admin-group lfa-${i.name}
    </#if>
  </#list>
  <#-- Admin groups are attributes of traffic engineering, which the IGP may know only for interfaces that run RSVP. -->
  <#if !te??>
    <#list interfaces?filter(i -> i.admin_group??)>
      <#if igp.protocol == "ospf">
set protocols ospf traffic-engineering
      </#if>
      <#items as i>
set protocols rsvp interface ${i.name}.0
      </#items>
    </#list>
  </#if>
  <#-- A preference only ranks candidates; it is the exclusions that pin. -->
  <#list backup_policies as policy>
    <#list policy.pins as pin>
      <#assign rule = "set routing-options backup-selection destination ${policy.destination} interface ${pin.primary}.0">
      <#list pin.neighbors as id>
${rule} backup-neighbor preference ${id}
      </#list>
      <#list pin.excluded_neighbors as id>
${rule} backup-neighbor exclude ${id}
      </#list>
      <#list pin.excluded_parallel as bundle>
${rule} admin-group exclude lfa-${bundle}
      </#list>
${rule} evaluation-order backup-neighbor
      <#if pin.excluded_parallel?has_content>
${rule} evaluation-order admin-group
      </#if>
    </#list>
  </#list>
</#if>
