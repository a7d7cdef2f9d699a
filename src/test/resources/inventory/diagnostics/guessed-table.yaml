traffic: {csv: guessed-table.csv}
