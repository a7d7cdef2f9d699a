<#-- What the hardware calls its parts. Override this file to match a vendor's shelf. -->
<#assign shelf = "1">
<#assign add_drop_pack = "SRG1">
<#assign line_port = "L1">
<#function degree_pack number><#return "DEG${number}"></#function>
<#function add_drop_port number><#return "C${number}"></#function>

<#-- The connection point of a channel on a degree or an add/drop port. -->
<#function point on_degree number channel>
  <#return "NMC-" + on_degree?then("DEG", "SRG1-PP") + "${number}-${channel.center_thz}">
</#function>
