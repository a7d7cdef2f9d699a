demands:
  - {from: oslo-r1, to: bergen, gbps: 30}
