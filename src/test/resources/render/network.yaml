# Every router platform, a dual-router site, parallel links, and a 1+1 link at every platform.
format: 1
name: mixed
defaults:
  fibers: {length_km: 100}
  roadms: {platform: openconfig}
sites: {a: {}, b: {}, c: {}, d: {}}
fibers:
  ab: {ends: [a, b], srlgs: [north]}
  ab2: {ends: [a, b]}
  bc: {ends: [b, c]}
  cd: {ends: [c, d]}
  da: {ends: [d, a]}
  ac: {ends: [a, c], srlgs: [north]}
  bd: {ends: [b, d]}
roadms:
  a-roadm: {site: a}
  b-roadm: {site: b}
  c-roadm: {site: c}
  d-roadm: {site: d}
routers:
  xr: {site: a, platform: iosxr, description: Core}
  mx: {site: b, platform: junos}
  sr: {site: c, platform: sros}
  linux: {site: d, platform: frr}
  twin: {site: d, platform: junos}
transceivers:
  100g: {rate_gbps: 100, port_cost: 10}
links:
  xr-mx: {ends: [xr, mx], route: [ab], capacity_gbps: 200, description: Main line}
  xr-mx2: {ends: [xr, mx], route: [ab2], weight: 20}
  mx-sr: {ends: [mx, sr], route: [bc], protection_route: [bd, cd]}
  xr-sr: {ends: [xr, sr], route: [ac]}
  sr-linux: {ends: [sr, linux], route: [cd]}
  sr-linux2: {ends: [sr, linux], route: [bc, bd]}
  linux-xr: {ends: [linux, xr], route: [da], protection_route: [bd, ab2]}
  mx-twin: {ends: [mx, twin], route: [bd]}
  linux-twin: {ends: [linux, twin]}
demands:
  - {from: a, to: b, gbps: 10}
  - {from: c, to: d, gbps: 10}
design: {optical_protection: allowed}
