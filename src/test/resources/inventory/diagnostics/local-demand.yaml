demands:
  - {from: oslo, to: oslo-r1, gbps: 30}
