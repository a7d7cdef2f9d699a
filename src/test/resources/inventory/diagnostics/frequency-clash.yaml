links:
  a: {ends: [oslo-r1, bergen-r1], route: [osl-bgo], frequencies_thz: [193.1]}
  b: {ends: [oslo-r1, molde-r1], route: [osl-bgo, bgo-mol], frequencies_thz: [193.125]}
  c: {ends: [oslo-r1, molde-r1], frequencies_thz: [194, 194.0125]}
