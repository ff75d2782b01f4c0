tideway_library(api PUBLIC tideway_matrix tideway_osm
  $<TARGET_NAME_IF_EXISTS:tideway_solver> $<TARGET_NAME_IF_EXISTS:tideway_traffic>)
