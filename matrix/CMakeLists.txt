tideway_library(matrix PUBLIC tideway_engine PRIVATE PkgConfig::highway)
