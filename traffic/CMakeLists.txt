tideway_library(traffic PUBLIC tideway_engine PRIVATE EXPAT::EXPAT)
