traffic:
  csv: [absent.csv]
