<#ftl output_format="XML">
<#list connections as connection>
  <#assign source = names.point(connection.from.degree, connection.from.number, connection.channel)>
  <#assign destination = names.point(connection.to.degree, connection.to.number, connection.channel)>
  <roadm-connections>
    <connection-name>${source}-to-${destination}</connection-name>
    <opticalControlMode>power</opticalControlMode>
  <#if connection.to.degree>
    <target-output-power>${connection.channel.power_dbm}</target-output-power>
  </#if>
    <source><src-if>${source}</src-if></source>
    <destination><dst-if>${destination}</dst-if></destination>
  </roadm-connections>
</#list>
