fibers:
  spare: {ends: [oslo, bergen], length_km: 500, srlgs: [fjord]}
links:
  a: {ends: [oslo-r1, bergen-r1], route: [osl-bgo], diverse_from: b}
  b: {ends: [oslo-r1, bergen-r1], route: [spare]}
  c: {ends: [oslo-r1, molde-r1], route: [mol-osl], protection_route: [mol-osl], diverse_from: [c]}
