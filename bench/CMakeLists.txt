# The benchmarks. scripts/bench builds and runs them.
find_package(benchmark REQUIRED)
include(${PROJECT_SOURCE_DIR}/third_party/embree.cmake)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(pickray_bench ${sources})
target_include_directories(pickray_bench PRIVATE ${PROJECT_SOURCE_DIR}/tests)
target_link_libraries(pickray_bench PRIVATE pickray::app third_party::embree benchmark::benchmark benchmark::benchmark_main)
target_compile_definitions(pickray_bench PRIVATE PICKRAY_BINARY="$<TARGET_FILE:pickray>")
add_dependencies(pickray_bench pickray)
pickray_configure(pickray_bench)
