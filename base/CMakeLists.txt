tideway_library(base
  PUBLIC fmt::fmt TBB::tbb Boost::headers ${CCTZ_LIBRARY}
  PRIVATE EXPAT::EXPAT ZLIB::ZLIB PkgConfig::uchardet PkgConfig::utf8proc PkgConfig::xxhash PkgConfig::zip)
target_compile_definitions(tideway_base PRIVATE ZLIB_CONST)

include(CheckCXXSymbolExists)
set(CMAKE_REQUIRED_LIBRARIES PkgConfig::xxhash)
check_cxx_symbol_exists(XXH3_64bits_withSeed_dispatch xxh_x86dispatch.h TIDEWAY_XXHASH_DISPATCHES)
if(TIDEWAY_XXHASH_DISPATCHES)
  target_compile_definitions(tideway_base PRIVATE TIDEWAY_XXHASH_DISPATCHES)
endif()

tideway_embed(tideway_base vocabulary ${PROJECT_SOURCE_DIR}/data/vocabulary.json)

# The places and zones of towns, in the form that time/zone_guess.cpp reads.
execute_process(
  COMMAND awk -F "\t" [[$18 != zone { print zone = $18 } { printf "%d %d\n", $6 * 1000, $5 * 1000 }]]
          ${TIDEWAY_TOWNS}
  OUTPUT_VARIABLE towns COMMAND_ERROR_IS_FATAL ANY)
file(CONFIGURE OUTPUT towns.txt CONTENT "@towns@" @ONLY)
tideway_embed(tideway_base towns ${CMAKE_CURRENT_BINARY_DIR}/towns.txt)

# Every file of data/columns is one kind of table, and a member of one JSON object.
file(GLOB kinds CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/data/columns/*.json)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${kinds})
set(members "")
foreach(kind ${kinds})
  get_filename_component(name ${kind} NAME_WE)
  file(READ ${kind} text)
  string(APPEND members ",\"${name}\": ${text}")
endforeach()
string(SUBSTRING "${members}" 1 -1 members)
file(CONFIGURE OUTPUT table_kinds.json CONTENT "{@members@}" @ONLY)
tideway_embed(tideway_base table_kinds ${CMAKE_CURRENT_BINARY_DIR}/table_kinds.json)
