fibers:
  spare: {ends: [oslo, bergen, length_km: 500}
