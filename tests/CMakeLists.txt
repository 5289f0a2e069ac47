include(${PROJECT_SOURCE_DIR}/third_party/googletest.cmake)
find_package(OpenGL REQUIRED)

# The linker keeps the first copy of an inline function. Putting our libraries before the tests makes that the
# libraries' copy, which is optimised and has the sanitizers' checks.
function(pickray_link_first target)
  list(TRANSFORM ARGN REPLACE "(.+)" "$<TARGET_FILE:pickray_\\1>" OUTPUT_VARIABLE archives)
  list(JOIN archives , archives)
  target_link_options(${target} PRIVATE LINKER:--whole-archive,${archives},--no-whole-archive)
endfunction()

# One program for each folder, with its name as the label of its tests.
function(pickray_tests name)
  pickray_sources(sources ${name})
  pickray_sources(shared_sources support)
  add_executable(${name}_tests ${sources} ${shared_sources})
  target_include_directories(${name}_tests PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
  target_link_libraries(${name}_tests PRIVATE GTest::gmock_main third_party::stb ${ARGN})
  target_compile_definitions(
    ${name}_tests PRIVATE PICKRAY_SOURCE_DIR="${PROJECT_SOURCE_DIR}" PICKRAY_BINARY="$<TARGET_FILE:pickray>"
                          PICKRAY_COMPILER="${CMAKE_CXX_COMPILER}" PICKRAY_SANITIZED=$<BOOL:${PICKRAY_SANITIZE}>)
  add_dependencies(${name}_tests pickray)
  pickray_configure(${name}_tests)
  if(MINGW)
    target_compile_options(${name}_tests PRIVATE -O1)  # with nothing inlined, its linker takes minutes
  elseif(NOT MSVC)
    target_compile_options(${name}_tests PRIVATE -O0 -fno-sanitize=all)  # optimising or instrumenting them takes longer than running them
  endif()
  gtest_discover_tests(${name}_tests DISCOVERY_MODE PRE_TEST PROPERTIES LABELS ${name} TIMEOUT 1200 ${properties})
endfunction()

pickray_tests(windowless pickray::figures OpenGL::GLU pugixml::pugixml)
if(WIN32)
  return()  # the others drive a window with X11's tools
endif()

include(${PROJECT_SOURCE_DIR}/third_party/embree.cmake)
target_link_libraries(windowless_tests PRIVATE third_party::embree)
set(properties RESOURCE_LOCK pointer)
pickray_tests(window pickray::app)
set(windowless_libraries picking geometry explain workspace figures)
pickray_link_first(windowless_tests ${windowless_libraries})
pickray_link_first(window_tests ${windowless_libraries} app)
add_dependencies(window_tests picking_demo)

if(NOT PICKRAY_SANITIZE)
  foreach(way install fetch deb)
    add_test(NAME Packaging.${way} COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/packaging/check ${way} ${PROJECT_BINARY_DIR})
    set_tests_properties(Packaging.${way} PROPERTIES LABELS packaging)
  endforeach()
endif()
