<#ftl output_format="XML">
<#import "names.ftl" as names>
<org-openroadm-device xmlns="http://org/openroadm/device" xmlns:oi="http://org/openroadm/interfaces">
  <info>
    <node-id>${name}</node-id>
    <node-type>rdm</node-type>
    <clli>${site}</clli>
  </info>
<#include "equipment.ftl">
<#include "interfaces.ftl">
<#include "groups.ftl">
<#include "connections.ftl">
</org-openroadm-device>
