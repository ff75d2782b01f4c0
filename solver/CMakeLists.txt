tideway_library(solver PUBLIC tideway_matrix)

# The yardstick for what unused features cost: the solver's benchmark with all of them compiled out.
if(TIDEWAY_TESTS)
  find_package(benchmark REQUIRED)
  tideway_sources(sources ${CMAKE_CURRENT_SOURCE_DIR})
  add_executable(tideway_bench_featureless EXCLUDE_FROM_ALL
    ${sources} ${PROJECT_SOURCE_DIR}/tools/bench/solver_bench.cpp)
  tideway_configure(tideway_bench_featureless)
  target_compile_definitions(tideway_bench_featureless PRIVATE TIDEWAY_WITHOUT_FEATURES)
  target_link_libraries(tideway_bench_featureless PRIVATE tideway_matrix benchmark::benchmark_main)
  set_target_properties(tideway_bench_featureless PROPERTIES EXPORT_COMPILE_COMMANDS OFF)
endif()
