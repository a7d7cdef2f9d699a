links:
  - ends: [oslo-r1, bergen-r1]
igp: isis
fibers:
  spare: {ends: oslo, length_km: [5]}
vars:
  <<: 3
