  "openconfig-transport-line-protection:aps": {
    "aps-modules": {
      "aps-module": [
<#list protection_groups as group>
        {
          "name": "${names.aps(group)}",
          "config": {
            "name": "${names.aps(group)}",
            "revertive": ${group.revertive},
  <#if group.revertive>
            "wait-to-restore-time": ${group.wait_to_restore_ms},
  </#if>
            "hold-off-time": ${group.hold_off_ms},
            "force-to-port": "NONE"
          },
          "ports": {
            "line-primary-in": {"config": {"enabled": true}},
            "line-secondary-in": {"config": {"enabled": true}},
            "common-in": {"config": {"enabled": true}}
          }
        }<#sep>,</#sep>
</#list>
      ]
    }
  }
