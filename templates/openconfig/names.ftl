<#-- What the hardware calls its parts. Override this file to match a vendor's components. -->
<#function input port><#return port.degree?then("DEG${port.number}-IN", "SRG1-ADD${port.number}")></#function>
<#function output port><#return port.degree?then("DEG${port.number}-OUT", "SRG1-DROP${port.number}")></#function>
<#function client number><#return "CLIENT-${number}"></#function>
<#function line number><#return "LINE-${number}"></#function>
<#function optical_channel number><#return "OCH-${number}"></#function>
<#function aps group><#return "APS-${group.working_port}"></#function>
