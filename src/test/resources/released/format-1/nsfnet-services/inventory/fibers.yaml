# The 14 cities and 21 spans of the NSFNET T1 backbone. Lengths are great-circle distances plus 20%.
format: 1
name: nsfnet-services

sites:
  seattle: {lat: 47.61, lon: -122.33}
  palo-alto: {lat: 37.44, lon: -122.14}
  san-diego: {lat: 32.72, lon: -117.16}
  salt-lake-city: {lat: 40.76, lon: -111.89}
  boulder: {lat: 40.01, lon: -105.27}
  houston: {lat: 29.76, lon: -95.37}
  lincoln: {lat: 40.81, lon: -96.70}
  champaign: {lat: 40.12, lon: -88.24}
  ann-arbor: {lat: 42.28, lon: -83.74}
  pittsburgh: {lat: 40.44, lon: -80.00}
  atlanta: {lat: 33.75, lon: -84.39}
  ithaca: {lat: 42.44, lon: -76.50}
  princeton: {lat: 40.36, lon: -74.67}
  washington: {lat: 38.91, lon: -77.04}

fibers:
  sea-pao: {ends: [seattle, palo-alto], length_km: 1360}
  sea-san: {ends: [seattle, san-diego], length_km: 2050}
  sea-cmi: {ends: [seattle, champaign], length_km: 3400}
  pao-san: {ends: [palo-alto, san-diego], length_km: 830}
  pao-slc: {ends: [palo-alto, salt-lake-city], length_km: 1150}
  san-hou: {ends: [san-diego, houston], length_km: 2510}
  slc-bou: {ends: [salt-lake-city, boulder], length_km: 680}
  slc-arb: {ends: [salt-lake-city, ann-arbor], length_km: 2810}
  bou-lnk: {ends: [boulder, lincoln], length_km: 880}
  bou-hou: {ends: [boulder, houston], length_km: 1740}
  hou-atl: {ends: [houston, atlanta], length_km: 1350}
  hou-was: {ends: [houston, washington], length_km: 2350}
  lnk-cmi: {ends: [lincoln, champaign], length_km: 860}
  cmi-pit: {ends: [champaign, pittsburgh], length_km: 840}
  arb-ith: {ends: [ann-arbor, ithaca], length_km: 710}
  arb-pri: {ends: [ann-arbor, princeton], length_km: 940}
  pit-atl: {ends: [pittsburgh, atlanta], length_km: 1010}
  pit-ith: {ends: [pittsburgh, ithaca], length_km: 440}
  pit-pri: {ends: [pittsburgh, princeton], length_km: 540}
  ith-was: {ends: [ithaca, washington], length_km: 470}
  pri-was: {ends: [princeton, washington], length_km: 310}
