defaults: {roadms: {platform: openroadm}, routers: {platform: junos}}
sites: {hamar: {}, voss: {}}
roadms: {hamar-roadm: {site: hamar}, voss-roadm: {site: voss}}
routers: {hamar-r1: {site: hamar}, voss-r1: {site: voss}}
demands: [{from: hamar, to: voss, gbps: 1}]
fibers:
  osl-hmr: {ends: [oslo, hamar], length_km: 130}
  vos-bgo: {ends: [voss, bergen], length_km: 100, srlgs: [tunnel]}
  vos-osl: {ends: [voss, oslo], length_km: 380, srlgs: [tunnel]}
links:
  a: {ends: [voss-r1, oslo-r1], route: [vos-osl]}
