routers:
  Oslo-R1: {site: oslo, platform: junos}
  molde: {site: molde, platform: junos}
  molde-roadm.transponders: {site: bergen, platform: junos}
