tideway_library(osm
  PUBLIC tideway_engine
  PRIVATE BZip2::BZip2 EXPAT::EXPAT PkgConfig::lz4 Threads::Threads ZLIB::ZLIB)
target_compile_definitions(tideway_osm PRIVATE OSMIUM_WITH_LZ4)

foreach(vehicle car van truck)
  tideway_embed(tideway_osm ${vehicle}_profile ${PROJECT_SOURCE_DIR}/data/profiles/${vehicle}.json)
endforeach()
tideway_embed(tideway_osm traffic_law ${PROJECT_SOURCE_DIR}/data/traffic-law.json)
