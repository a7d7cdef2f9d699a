fibers:
  spare: {ends: [oslo, molde], length_km: 1,200}
