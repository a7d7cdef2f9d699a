<#assign loopbacks = site_prefix???then(["Loopback0", "Loopback1"], ["Loopback0"])>
<#macro bfd_timers i>
   bfd interval ${i.bfd.interval_ms} min-rx ${i.bfd.interval_ms} multiplier ${i.bfd.multiplier}
</#macro>
<#include "${igp.protocol}.ftl">
<#if repairs && manage.protection && !load_balancing && !manage.system && !manage.igp>
  <#include "_load-balancing.ftl">
</#if>
