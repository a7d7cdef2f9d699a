# A valid inventory without warnings. Each file in diagnostics/ is merged with it.
name: triangle
sites:
  oslo: {lat: 59.91, lon: 10.75}
  bergen: {lat: 60.39, lon: 5.32}
  molde: {}
fibers:
  osl-bgo: {ends: [oslo, bergen], length_km: 480, srlgs: [fjord]}
  bgo-mol: {ends: [bergen, molde], length_km: 450}
  mol-osl: {ends: [molde, oslo], length_km: 500}
roadms:
  oslo-roadm: {site: oslo, platform: openroadm}
  bergen-roadm: {site: bergen, platform: openroadm}
  molde-roadm: {site: molde, platform: openconfig}
routers:
  oslo-r1: {site: oslo, platform: iosxr}
  bergen-r1: {site: bergen, platform: junos}
  molde-r1: {site: molde, platform: sros}
transceivers:
  100g: {rate_gbps: 100, port_cost: 10, reach_km: 2000}
design:
  topology: optimize
demands:
  - {from: oslo, to: bergen, gbps: 120}
  - {from: bergen, to: molde, gbps: 2.5}
