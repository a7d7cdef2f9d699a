sites:
  hamar: {description: "\ud800"}
