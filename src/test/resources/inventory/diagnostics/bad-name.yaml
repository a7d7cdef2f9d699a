sites:
  New York: {}
  hamar: {}
roadms:
  hmr: {site: hamar, platform: openroadm}
routers:
  ../../evil: {site: oslo, platform: junos}
  aux: {site: molde, platform: junos}
