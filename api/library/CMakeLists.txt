# tideway::tideway. It takes in the static libraries and exports only what api/include declares, so
# its users need none of our dependencies' headers.
tideway_sources(sources ${CMAKE_CURRENT_SOURCE_DIR})
add_library(tideway_shared SHARED ${sources})
add_library(tideway::tideway ALIAS tideway_shared)
tideway_configure(tideway_shared)
target_link_libraries(tideway_shared PRIVATE tideway_api)
target_link_options(tideway_shared PRIVATE LINKER:--exclude-libs,ALL)
target_compile_definitions(tideway_shared PRIVATE
  TIDEWAY_BUILDING_LIBRARY TIDEWAY_VERSION="${PROJECT_VERSION}")
target_compile_features(tideway_shared PUBLIC cxx_std_20)

# A struct that gains a member changes the binary interface, so each minor version has its own name.
set_target_properties(tideway_shared PROPERTIES
  OUTPUT_NAME tideway EXPORT_NAME tideway
  SOVERSION ${PROJECT_VERSION_MAJOR}.${PROJECT_VERSION_MINOR}
  INTERFACE_INCLUDE_DIRECTORIES "")
target_include_directories(tideway_shared PUBLIC
  $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/api/include>)
