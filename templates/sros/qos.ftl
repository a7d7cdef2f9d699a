<#list {"ef": "ef", "nc1": "nc"} as dscp, class>
/configure qos network "LIGHTLOOM-CORE" ingress dscp ${dscp} fc ${class}
/configure qos network "LIGHTLOOM-CORE" ingress dscp ${dscp} profile in
</#list>
<#list {"5": "ef", "6": "nc", "7": "nc"} as exp, class>
/configure qos network "LIGHTLOOM-CORE" ingress lsp-exp ${exp} fc ${class}
/configure qos network "LIGHTLOOM-CORE" ingress lsp-exp ${exp} profile in
</#list>
<#list {"ef": 6, "nc": 8} as class, queue>
/configure qos network-queue "LIGHTLOOM-CORE" queue ${queue} queue-type expedited
/configure qos network-queue "LIGHTLOOM-CORE" queue ${queue} rate cir 100
/configure qos network-queue "LIGHTLOOM-CORE" fc ${class} queue ${queue}
</#list>
