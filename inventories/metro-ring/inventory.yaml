# Six sites on a metro ring, with a 100G link between every two. Lightloom gives 1+1 optical protection to as few links
# as it can, and a loop-free alternate to the rest. `lightloom compare` sets the result beside other methods.
format: 1
name: metro-ring

sites:
  harbour: {}
  centre: {}
  airport: {}
  campus: {}
  hills: {}
  westgate: {}

fibers:
  span-hbr-ctr: {ends: [harbour, centre], length_km: 9}
  span-ctr-air: {ends: [centre, airport], length_km: 17}
  span-air-cmp: {ends: [airport, campus], length_km: 22}
  span-cmp-hil: {ends: [campus, hills], length_km: 14}
  span-hil-wst: {ends: [hills, westgate], length_km: 19}
  span-wst-hbr: {ends: [westgate, harbour], length_km: 11}

roadms:
  harbour-roadm: {site: harbour, platform: openconfig}
  centre-roadm: {site: centre, platform: openconfig}
  airport-roadm: {site: airport, platform: openroadm}
  campus-roadm: {site: campus, platform: openconfig}
  hills-roadm: {site: hills, platform: openroadm}
  westgate-roadm: {site: westgate, platform: openconfig}

routers:
  harbour-r1: {site: harbour, platform: iosxr}
  centre-r1: {site: centre, platform: junos}
  airport-r1: {site: airport, platform: sros}
  campus-r1: {site: campus, platform: frr}
  hills-r1: {site: hills, platform: iosxr}
  westgate-r1: {site: westgate, platform: junos}

transceivers:
  100g: {rate_gbps: 100, port_cost: 10, protection_cost: 6, operational_mode: 1, power_dbm: -2}

optical:
  switching_time_ms: 50 # routers on a 1+1 link wait longer than this before they react
  revertive: true
  wait_to_restore_s: 300

design:
  topology: fixed
  optical_protection: allowed
  priority_fraction: 0.33 # the rest of the traffic gives way after a failure
  restore_all: false
  failures: [fiber, lightpath, router]
  alternates: simple

links:
  hbr-ctr: {ends: [harbour-r1, centre-r1], capacity_gbps: 100}
  hbr-air: {ends: [harbour-r1, airport-r1], capacity_gbps: 100}
  hbr-cmp: {ends: [harbour-r1, campus-r1], capacity_gbps: 100}
  hbr-hil: {ends: [harbour-r1, hills-r1], capacity_gbps: 100}
  hbr-wst: {ends: [harbour-r1, westgate-r1], capacity_gbps: 100}
  ctr-air: {ends: [centre-r1, airport-r1], capacity_gbps: 100}
  ctr-cmp: {ends: [centre-r1, campus-r1], capacity_gbps: 100}
  ctr-hil: {ends: [centre-r1, hills-r1], capacity_gbps: 100}
  ctr-wst: {ends: [centre-r1, westgate-r1], capacity_gbps: 100}
  air-cmp: {ends: [airport-r1, campus-r1], capacity_gbps: 100}
  air-hil: {ends: [airport-r1, hills-r1], capacity_gbps: 100}
  air-wst: {ends: [airport-r1, westgate-r1], capacity_gbps: 100}
  cmp-hil: {ends: [campus-r1, hills-r1], capacity_gbps: 100}
  cmp-wst: {ends: [campus-r1, westgate-r1], capacity_gbps: 100}
  hil-wst: {ends: [hills-r1, westgate-r1], capacity_gbps: 100}

demands:
  - {from: harbour, to: centre, gbps: 100}
  - {from: harbour, to: airport, gbps: 100}
  - {from: harbour, to: campus, gbps: 100}
  - {from: harbour, to: hills, gbps: 100}
  - {from: harbour, to: westgate, gbps: 100}
  - {from: centre, to: harbour, gbps: 100}
  - {from: centre, to: airport, gbps: 100}
  - {from: centre, to: campus, gbps: 100}
  - {from: centre, to: hills, gbps: 100}
  - {from: centre, to: westgate, gbps: 100}
  - {from: airport, to: harbour, gbps: 100}
  - {from: airport, to: centre, gbps: 100}
  - {from: airport, to: campus, gbps: 100}
  - {from: airport, to: hills, gbps: 100}
  - {from: airport, to: westgate, gbps: 100}
  - {from: campus, to: harbour, gbps: 100}
  - {from: campus, to: centre, gbps: 100}
  - {from: campus, to: airport, gbps: 100}
  - {from: campus, to: hills, gbps: 100}
  - {from: campus, to: westgate, gbps: 100}
  - {from: hills, to: harbour, gbps: 100}
  - {from: hills, to: centre, gbps: 100}
  - {from: hills, to: airport, gbps: 100}
  - {from: hills, to: campus, gbps: 100}
  - {from: hills, to: westgate, gbps: 100}
  - {from: westgate, to: harbour, gbps: 100}
  - {from: westgate, to: centre, gbps: 100}
  - {from: westgate, to: airport, gbps: 100}
  - {from: westgate, to: campus, gbps: 100}
  - {from: westgate, to: hills, gbps: 100}
