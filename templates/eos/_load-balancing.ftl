<#-- Lifts a limit of one path, where the rest of the process is not Lightloom's to write. -->
<#if igp.protocol == "isis">
router isis ${igp.instance}
  <#list igp.ipv6?then(["ipv4", "ipv6"], ["ipv4"]) as family>
   address-family ${family} unicast
      maximum-paths ${igp.max_paths}
  </#list>
<#else>
router ospf ${igp.instance_number}
   maximum-paths ${igp.max_paths}
</#if>
!
