cmake_minimum_required(VERSION 3.22)
project(tideway VERSION 0.1.0 LANGUAGES CXX)

option(TIDEWAY_TESTS "Build the tests and the benchmarks" ${PROJECT_IS_TOP_LEVEL})
option(TIDEWAY_WERROR "Treat compiler warnings as errors" OFF)
option(TIDEWAY_UNITY "Compile the files of each folder as one unit" ON)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

include(cmake/dependencies.cmake)
include(cmake/targets.cmake)

foreach(room engine osm traffic matrix solver api tools)
  add_subdirectory(${room})
endforeach()

if(TIDEWAY_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
