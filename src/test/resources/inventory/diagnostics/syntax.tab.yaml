sites:
	hamar: {}
