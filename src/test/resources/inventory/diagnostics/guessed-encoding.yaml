sites:
  tromso: {description: Tromsø}
