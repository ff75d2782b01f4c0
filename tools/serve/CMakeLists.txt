tideway_library(serve PUBLIC tideway_api PRIVATE Threads::Threads)
tideway_embed(tideway_serve openapi ${CMAKE_CURRENT_SOURCE_DIR}/openapi.json)
