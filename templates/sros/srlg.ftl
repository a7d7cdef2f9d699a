<#list srlgs as srlg>
/configure routing-options if-attribute srlg-group "${srlg.name}" value ${srlg.value}
</#list>
<#list interfaces as i>
  <#list i.srlgs as srlg>
/configure router "Base" interface "${i.name}" if-attribute srlg-group "${srlg}" { }
    <#if te??>
/configure router "Base" mpls interface "${i.name}" srlg-group "${srlg}" { }
    </#if>
  </#list>
</#list>
