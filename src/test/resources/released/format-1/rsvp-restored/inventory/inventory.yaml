format: 1
name: diamond
defaults: {roadms: {platform: openconfig}, routers: {platform: junos}, fibers: {length_km: 100}}
sites: {a: {}, b: {}, c: {}, d: {}}
fibers: {ab: {ends: [a, b]}, ac: {ends: [a, c]}, cb: {ends: [c, b]}, ad: {ends: [a, d]}, db: {ends: [d, b]}}
roadms: {oa: {site: a}, ob: {site: b}, oc: {site: c}, od: {site: d}}
routers: {ra: {site: a}, rb: {site: b}, rc: {site: c}, rd: {site: d}}
transceivers: {100g: {rate_gbps: 100, port_cost: 10}}
links:
  lab: {ends: [ra, rb]}
  lac: {ends: [ra, rc]}
  lcb: {ends: [rc, rb]}
  lad: {ends: [ra, rd]}
  ldb: {ends: [rd, rb]}
demands: [{from: a, to: b, gbps: 180}]
design: {protection: rsvp}
