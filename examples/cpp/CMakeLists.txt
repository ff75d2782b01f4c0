cmake_minimum_required(VERSION 3.22)
project(plan_day LANGUAGES CXX)

set(TIDEWAY_URL "" CACHE STRING "A git repository to build Tideway from, if it is not installed")
set(TIDEWAY_TAG main CACHE STRING "The branch, tag or commit to take from it")

if(TIDEWAY_URL)
  include(FetchContent)
  FetchContent_Declare(tideway GIT_REPOSITORY ${TIDEWAY_URL} GIT_TAG ${TIDEWAY_TAG})
  FetchContent_MakeAvailable(tideway)
else()
  find_package(tideway 0.1 REQUIRED)
endif()

add_executable(plan_day plan_day.cpp)
target_link_libraries(plan_day PRIVATE tideway::tideway)
