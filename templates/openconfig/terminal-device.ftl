<#-- Add/drop port N has the logical channels N1, towards the client, and N2, towards the line. -->
<#assign types = "openconfig-transport-types">
<#assign ethernet = {"1": "1GE", "10": "10GE_LAN", "40": "40GE", "100": "100GE", "400": "400GE", "800": "800GE"}>
<#function has_rate_class gbps>
  <#return [1, 2.5, 10, 40]?seq_contains(gbps) || (gbps gte 100 && gbps lte 3200 && gbps == (gbps / 50)?floor * 50)>
</#function>
<#macro assignment index type leaf target gbps>
              {
                "index": ${index},
                "config": {"index": ${index}, "assignment-type": "${type}", "${leaf}": ${target}, "allocation": "${gbps}"}
              }<#rt>
</#macro>
<#macro line_channel number channel patch>
        {
          "index": ${number}2,
          "config": {
            "index": ${number}2,
            "description": "${channel.label?json_string}: line to ${patch}",
            "admin-state": "ENABLED",
            "logical-channel-type": "${types}:PROT_OTN"
          },
          "logical-channel-assignments": {
            "assignment": [
<@assignment 1 "OPTICAL_CHANNEL" "optical-channel" '"${names.optical_channel(number)}"' channel.rate_gbps/>${""}
            ]
          }
        }<#rt>
</#macro>
  "openconfig-terminal-device:terminal-device": {
    "logical-channels": {
      "channel": [
<#list transponders as transponder>
  <#assign number = transponder.number channel = transponder.channel>
  <#assign client_patch = "${transponder.router} ${transponder.router_port}" line_patch = "add/drop port ${number}">
  <#if transponder.protection_group??>
    <#assign group = transponder.protection_group>
    <#if group.side == "line">
      <#assign line_patch = "${names.aps(group)} common, primary to add/drop port ${group.working_port}, secondary to add/drop port ${group.protection_port}">
    <#else>
      <#assign client_patch = "${names.aps(group)} ${channel.protection?then('secondary', 'primary')}, common to ${client_patch}">
    </#if>
  </#if>
        {
          "index": ${number}1,
          "config": {
            "index": ${number}1,
            "description": "${channel.label?json_string}: client to ${client_patch?json_string}",
            "admin-state": "ENABLED",
  <#if has_rate_class(channel.rate_gbps)>
            "rate-class": "${types}:TRIB_RATE_${channel.rate_gbps}G",
  </#if>
  <#if ethernet["${channel.rate_gbps}"]??>
            "trib-protocol": "${types}:PROT_${ethernet["${channel.rate_gbps}"]}",
  </#if>
            "logical-channel-type": "${types}:PROT_ETHERNET"
          },
          "ingress": {"config": {"transceiver": "${names.client(number)}"}},
          "logical-channel-assignments": {
            "assignment": [
<@assignment 1 "LOGICAL_CHANNEL" "logical-channel" "${number}2" channel.rate_gbps/>${""}
            ]
          }
        },
<@line_channel number channel line_patch/><#if transponder?has_next || regenerators?has_content>,</#if>${""}
</#list>
<#list regenerators as regenerator>
  <#assign first = regenerator.first second = regenerator.second>
        {
          "index": ${first.number}1,
          "config": {
            "index": ${first.number}1,
            "description": "${first.channel.label?json_string}: regenerator",
            "admin-state": "ENABLED",
            "logical-channel-type": "${types}:PROT_OTN"
          },
          "logical-channel-assignments": {
            "assignment": [
<@assignment 1 "LOGICAL_CHANNEL" "logical-channel" "${first.number}2" first.channel.rate_gbps/>,
<@assignment 2 "LOGICAL_CHANNEL" "logical-channel" "${second.number}2" second.channel.rate_gbps/>${""}
            ]
          }
        },
<@line_channel first.number first.channel "add/drop port ${first.number}"/>,
<@line_channel second.number second.channel "add/drop port ${second.number}"/><#sep>,</#sep>${""}
</#list>
      ]
    }
  },
