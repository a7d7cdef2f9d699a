design: {method: remove, protection: lfa}
sites:
  hamar: {prefix: 192.0.2.1}
