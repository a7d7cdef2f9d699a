# alone
sites:
