tideway_library(engine
  PUBLIC fmt::fmt TBB::tbb Boost::headers ${CCTZ_LIBRARY}
  PRIVATE ZLIB::ZLIB PkgConfig::xxhash)
