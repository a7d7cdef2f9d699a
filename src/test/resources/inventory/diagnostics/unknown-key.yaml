desing: {}
design: {priority_fracton: 1, colour: red}
fibers:
  spare: {ends: [oslo, molde], lenght_km: 500}
sites:
  hamar: {description: Hamar, Norway}
  voss: {lat:60.6}
