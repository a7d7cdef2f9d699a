sites:
  hamar:
    description: note: fenced
