design: {protection: rsvp}
routers:
  oslo-r2: {site: oslo, platform: frr}
