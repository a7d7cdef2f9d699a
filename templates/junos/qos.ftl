<#assign cos = "set class-of-service" dscp = igp.ipv6?then(["dscp", "dscp-ipv6"], ["dscp"])>
<#list dscp as type>
${cos} classifiers ${type} LIGHTLOOM-CORE import default
${cos} classifiers ${type} LIGHTLOOM-CORE forwarding-class expedited-forwarding loss-priority low code-points ef
</#list>
<#-- The other platforms carry EF as EXP 5; Junos would write 2. -->
${cos} classifiers exp LIGHTLOOM-CORE forwarding-class expedited-forwarding loss-priority low code-points 101
${cos} classifiers exp LIGHTLOOM-CORE forwarding-class network-control loss-priority low code-points 110
${cos} rewrite-rules exp LIGHTLOOM-CORE import default
${cos} rewrite-rules exp LIGHTLOOM-CORE forwarding-class expedited-forwarding loss-priority low code-point 101
${cos} schedulers LIGHTLOOM-PRIORITY priority strict-high
${cos} schedulers LIGHTLOOM-CONTROL transmit-rate percent 5
${cos} schedulers LIGHTLOOM-CONTROL priority high
${cos} schedulers LIGHTLOOM-REST transmit-rate percent 90
${cos} schedulers LIGHTLOOM-REST priority low
${cos} scheduler-maps LIGHTLOOM-CORE forwarding-class expedited-forwarding scheduler LIGHTLOOM-PRIORITY
${cos} scheduler-maps LIGHTLOOM-CORE forwarding-class network-control scheduler LIGHTLOOM-CONTROL
${cos} scheduler-maps LIGHTLOOM-CORE forwarding-class best-effort scheduler LIGHTLOOM-REST
<#list interfaces as i>
${cos} interfaces ${i.name} scheduler-map LIGHTLOOM-CORE
  <#list dscp + ["exp"] as type>
${cos} interfaces ${i.name} unit 0 classifiers ${type} LIGHTLOOM-CORE
  </#list>
${cos} interfaces ${i.name} unit 0 rewrite-rules exp LIGHTLOOM-CORE
</#list>
