addressing: {links: 10.0.0.0/8}
routers:
  oslo-r2: {site: oslo, platform: junos, loopback: 192.0.2.1, net: 49.0001.0000.0000.0001.00}
  molde-r2: {site: molde, platform: junos, loopback: 10.1.1.1, net: 49.0002.0000.0000.0001.00}
links:
  a: {ends: [oslo-r1, bergen-r1], subnet: 192.0.2.0/31}
