sites:
  hamar: {description: "never closed}
