tideway_library(generate PUBLIC tideway_osm)
