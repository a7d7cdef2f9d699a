<#if igp.protocol == "isis">
  <#include "isis.ftl">
<#else>
  <#include "ospf.ftl">
</#if>
