<#list srlgs as srlg>
set routing-options srlg ${srlg.name} srlg-value ${srlg.value}
</#list>
<#list interfaces as i>
  <#list i.srlgs as srlg>
set protocols mpls interface ${i.name}.0 srlg ${srlg}
  </#list>
</#list>
