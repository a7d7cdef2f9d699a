fibers:
  spare: {ends: [oslo, bergen], length_km: 500, srlgs: [fjord]}
links:
  a: {ends: [oslo-r1, bergen-r1], route: [osl-bgo], protection_route: [spare]}
