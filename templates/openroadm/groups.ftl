<#ftl output_format="XML">
<#list degrees as degree>
  <degree>
    <degree-number>${degree.number}</degree-number>
    <circuit-packs>
      <index>1</index>
      <circuit-pack-name>${names.degree_pack(degree.number)}</circuit-pack-name>
    </circuit-packs>
    <connection-ports>
      <index>1</index>
      <circuit-pack-name>${names.degree_pack(degree.number)}</circuit-pack-name>
      <port-name>${names.line_port}</port-name>
    </connection-ports>
  </degree>
</#list>
  <shared-risk-group>
    <srg-number>1</srg-number>
    <circuit-packs>
      <index>1</index>
      <circuit-pack-name>${names.add_drop_pack}</circuit-pack-name>
    </circuit-packs>
  </shared-risk-group>
