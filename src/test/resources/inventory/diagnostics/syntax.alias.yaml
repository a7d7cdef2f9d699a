sites:
  hamar: *inland
