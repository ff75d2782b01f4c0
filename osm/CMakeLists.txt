tideway_library(osm
  PUBLIC tideway_engine
  PRIVATE BZip2::BZip2 EXPAT::EXPAT PkgConfig::lz4 Threads::Threads ZLIB::ZLIB)
target_compile_definitions(tideway_osm PRIVATE OSMIUM_WITH_LZ4)
