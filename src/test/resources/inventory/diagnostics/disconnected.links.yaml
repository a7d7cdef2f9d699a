# alone
defaults: {roadms: {platform: openroadm}, routers: {platform: junos}}
sites: {a: {}, b: {}}
fibers: {f1: {ends: [a, b], length_km: 5}, f2: {ends: [a, b], length_km: 5}}
roadms: {a-roadm: {site: a}, b-roadm: {site: b}}
routers: {a-r1: {site: a}, b-r1: {site: b}}
transceivers: {100g: {rate_gbps: 100, port_cost: 1}}
demands: [{from: a, to: b, gbps: 1}]
design: {topology: fixed}
