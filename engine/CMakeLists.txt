tideway_library(engine
  PUBLIC fmt::fmt TBB::tbb Boost::headers ${CCTZ_LIBRARY}
  PRIVATE ZLIB::ZLIB PkgConfig::xxhash)
tideway_embed(tideway_engine typical_traffic ${PROJECT_SOURCE_DIR}/data/typical-traffic.json)
target_compile_definitions(tideway_engine PRIVATE ZLIB_CONST BOOST_ALLOW_DEPRECATED_HEADERS)
