# Repeated labels, a junction, a node without coordinates, a parallel edge, a loop and an island.
graph [
  multigraph 1
  node [ id 0 label "Z&#252;rich" Latitude 47.37 Longitude 8.54 Internal 1 ]
  node [ id 1 label "Bern" Latitude 46.95 Longitude 7.45 ]
  node [ id 2 label "Bern" ]
  node [ id 3 label "None" hyperedge 1 ]
  node [ id 4 label "../1st" Latitude 46.2 Longitude 6.14 ]
  edge [ source 0 target 1 id "e1" ]
  edge [ source 0 target 1 ]
  edge [ source 1 target 2 ]
  edge [ source 2 target 3 ]
  edge [ source 3 target 0 ]
  edge [ source 2 target 2 ]
]
