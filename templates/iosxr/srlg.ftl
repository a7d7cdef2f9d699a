<#if srlgs?has_content>
srlg
  <#list interfaces?filter(i -> i.srlgs?has_content) as i>
 interface ${i.name}
    <#list i.srlgs as srlg>
  name ${srlg}
    </#list>
 !
  </#list>
  <#list srlgs as srlg>
 name ${srlg.name} value ${srlg.value}
  </#list>
!
</#if>
