sites:
  hamar:
    description: {{ city }}
