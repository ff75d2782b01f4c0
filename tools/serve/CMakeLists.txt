tideway_library(serve PUBLIC tideway_api PRIVATE Threads::Threads ZLIB::ZLIB)
target_compile_definitions(tideway_serve PRIVATE ZLIB_CONST)
tideway_embed(tideway_serve openapi ${CMAKE_CURRENT_SOURCE_DIR}/openapi.json)
