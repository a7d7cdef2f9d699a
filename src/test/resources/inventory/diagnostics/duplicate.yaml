name: square
sites:
  molde: {}
  hamar: {}
  hamar: {}
fibers:
  loop: {ends: [oslo, oslo], length_km: 5}
design:
  failures: [fiber, Fiber]
