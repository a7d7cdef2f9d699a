<#ftl output_format="XML">
<#macro interface name type description pack port over="">
  <interface>
    <name>${name}</name>
    <description>${description}</description>
    <type>oi:${type}</type>
    <administrative-state>inService</administrative-state>
    <supporting-circuit-pack-name>${pack}</supporting-circuit-pack-name>
    <supporting-port>${port}</supporting-port>
  <#if over?has_content>
    <supporting-interface-list>${over}</supporting-interface-list>
  </#if>
  <#nested>
  </interface>
</#macro>
<#macro connection_point name channel pack port over="">
  <@interface name "networkMediaChannelConnectionTerminationPoint" channel.label pack port over>
    <nmc-ctp xmlns="http://org/openroadm/network-media-channel-interfaces">
      <frequency>${channel.center_thz}</frequency>
      <width>${channel.signal_width_ghz}</width>
    </nmc-ctp>
  </@interface>
</#macro>
<#list degrees as degree>
  <#assign pack = names.degree_pack(degree.number) far_end = "fiber ${degree.fiber} to ${degree.far_site}">
  <@interface "OTS-DEG${degree.number}" "opticalTransport" far_end pack names.line_port/>
  <@interface "OMS-DEG${degree.number}" "openROADMOpticalMultiplex" far_end pack names.line_port "OTS-DEG${degree.number}"/>
  <#list degree.channels as channel>
    <#assign slot = "MC-DEG${degree.number}-${channel.center_thz}">
    <@interface slot "mediaChannelTrailTerminationPoint" channel.label pack names.line_port "OMS-DEG${degree.number}">
    <mc-ttp xmlns="http://org/openroadm/media-channel-interfaces">
      <min-freq>${channel.low_thz}</min-freq>
      <max-freq>${channel.high_thz}</max-freq>
    </mc-ttp>
    </@interface>
    <@connection_point names.point(true, degree.number, channel) channel pack names.line_port slot/>
  </#list>
</#list>
<#list add_drop_ports as port>
  <@connection_point names.point(false, port.number, port.channel) port.channel names.add_drop_pack names.add_drop_port(port.number)/>
</#list>
