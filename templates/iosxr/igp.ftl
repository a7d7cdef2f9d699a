<#if manage.igp || interfaces?filter(i -> i.has_igp_lines)?has_content>
  <#if igp.protocol == "isis">
    <#include "isis.ftl">
  <#else>
    <#include "ospf.ftl">
  </#if>
</#if>
<#if repairs && manage.protection && !load_balancing && !manage.system && !manage.igp>
  <#include "_load-balancing.ftl">
</#if>
