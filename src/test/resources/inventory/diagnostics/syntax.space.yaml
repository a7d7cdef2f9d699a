sites:
  hamar: {lat: 60.79, lon: 11.07}
