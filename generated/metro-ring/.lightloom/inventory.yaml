format: 1
name: metro-ring

sites:
  airport: {}
  campus: {}
  centre: {}
  harbour: {}
  hills: {}
  westgate: {}

fibers:
  span-air-cmp: {ends: [airport, campus], length_km: 22}
  span-cmp-hil: {ends: [campus, hills], length_km: 14}
  span-ctr-air: {ends: [centre, airport], length_km: 17}
  span-hbr-ctr: {ends: [harbour, centre], length_km: 9}
  span-hil-wst: {ends: [hills, westgate], length_km: 19}
  span-wst-hbr: {ends: [westgate, harbour], length_km: 11}

roadms:
  airport-roadm: {site: airport, platform: openroadm}
  campus-roadm: {site: campus, platform: openconfig}
  centre-roadm: {site: centre, platform: openconfig}
  harbour-roadm: {site: harbour, platform: openconfig}
  hills-roadm: {site: hills, platform: openroadm}
  westgate-roadm: {site: westgate, platform: openconfig}

routers:
  airport-r1: {site: airport, platform: sros}
  campus-r1: {site: campus, platform: frr}
  centre-r1: {site: centre, platform: junos}
  harbour-r1: {site: harbour, platform: iosxr}
  hills-r1: {site: hills, platform: iosxr}
  westgate-r1: {site: westgate, platform: junos}

transceivers:
  100g: {rate_gbps: 100, port_cost: 10, protection_cost: 6, operational_mode: 1, power_dbm: -2}

links:
  air-cmp: {ends: [airport-r1, campus-r1], capacity_gbps: 100}
  air-hil: {ends: [airport-r1, hills-r1], capacity_gbps: 100}
  air-wst: {ends: [airport-r1, westgate-r1], capacity_gbps: 100}
  cmp-hil: {ends: [campus-r1, hills-r1], capacity_gbps: 100}
  cmp-wst: {ends: [campus-r1, westgate-r1], capacity_gbps: 100}
  ctr-air: {ends: [centre-r1, airport-r1], capacity_gbps: 100}
  ctr-cmp: {ends: [centre-r1, campus-r1], capacity_gbps: 100}
  ctr-hil: {ends: [centre-r1, hills-r1], capacity_gbps: 100}
  ctr-wst: {ends: [centre-r1, westgate-r1], capacity_gbps: 100}
  hbr-air: {ends: [harbour-r1, airport-r1], capacity_gbps: 100}
  hbr-cmp: {ends: [harbour-r1, campus-r1], capacity_gbps: 100}
  hbr-ctr: {ends: [harbour-r1, centre-r1], capacity_gbps: 100}
  hbr-hil: {ends: [harbour-r1, hills-r1], capacity_gbps: 100}
  hbr-wst: {ends: [harbour-r1, westgate-r1], capacity_gbps: 100}
  hil-wst: {ends: [hills-r1, westgate-r1], capacity_gbps: 100}

design:
  topology: fixed
  priority_fraction: 0.33
  restore_all: false
  failures: [fiber, lightpath, router]
  optical_protection: allowed
  alternates: simple

demands:
  - {from: airport-r1, to: campus-r1, gbps: 100}
  - {from: airport-r1, to: centre-r1, gbps: 100}
  - {from: airport-r1, to: harbour-r1, gbps: 100}
  - {from: airport-r1, to: hills-r1, gbps: 100}
  - {from: airport-r1, to: westgate-r1, gbps: 100}
  - {from: campus-r1, to: airport-r1, gbps: 100}
  - {from: campus-r1, to: centre-r1, gbps: 100}
  - {from: campus-r1, to: harbour-r1, gbps: 100}
  - {from: campus-r1, to: hills-r1, gbps: 100}
  - {from: campus-r1, to: westgate-r1, gbps: 100}
  - {from: centre-r1, to: airport-r1, gbps: 100}
  - {from: centre-r1, to: campus-r1, gbps: 100}
  - {from: centre-r1, to: harbour-r1, gbps: 100}
  - {from: centre-r1, to: hills-r1, gbps: 100}
  - {from: centre-r1, to: westgate-r1, gbps: 100}
  - {from: harbour-r1, to: airport-r1, gbps: 100}
  - {from: harbour-r1, to: campus-r1, gbps: 100}
  - {from: harbour-r1, to: centre-r1, gbps: 100}
  - {from: harbour-r1, to: hills-r1, gbps: 100}
  - {from: harbour-r1, to: westgate-r1, gbps: 100}
  - {from: hills-r1, to: airport-r1, gbps: 100}
  - {from: hills-r1, to: campus-r1, gbps: 100}
  - {from: hills-r1, to: centre-r1, gbps: 100}
  - {from: hills-r1, to: harbour-r1, gbps: 100}
  - {from: hills-r1, to: westgate-r1, gbps: 100}
  - {from: westgate-r1, to: airport-r1, gbps: 100}
  - {from: westgate-r1, to: campus-r1, gbps: 100}
  - {from: westgate-r1, to: centre-r1, gbps: 100}
  - {from: westgate-r1, to: harbour-r1, gbps: 100}
  - {from: westgate-r1, to: hills-r1, gbps: 100}
