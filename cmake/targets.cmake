# Helper functions that define pickray's own targets.
# Sets the language standard, warnings and sanitizers for one of our own targets.
function(pickray_configure target)
  target_compile_features(${target} PUBLIC cxx_std_20)
  set_target_properties(${target} PROPERTIES CXX_EXTENSIONS OFF COMPILE_WARNING_AS_ERROR ${PICKRAY_WARNINGS_AS_ERRORS})
  # Without this, GLM's implicit conversions would silently drop a coordinate or lose precision.
  target_compile_definitions(${target} PRIVATE GLM_FORCE_EXPLICIT_CTOR)
  if(MSVC)
    target_compile_options(${target} PUBLIC /utf-8 PRIVATE /W4 /bigobj)
    target_compile_definitions(${target} PRIVATE NOMINMAX _CRT_SECURE_NO_WARNINGS)
  else()
    # A fused multiply-add would let rays pass between triangles that share an edge.
    target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wshadow -Wconversion -ffp-contract=off)
  endif()
  if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    # GCC would spend a tenth of its time collecting garbage. This lets its heap reach 1 GB first.
    target_compile_options(${target} PRIVATE --param=ggc-min-heapsize=1048576)
  endif()
  if(PICKRAY_SANITIZE)
    target_compile_options(${target} PRIVATE -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all)
    # These take a quarter of the compile time, and ASan finds the same faults in pointers.
    target_compile_options(${target} PRIVATE -fno-sanitize=null,vptr,pointer-overflow,object-size)
    target_link_options(${target} PRIVATE -fsanitize=address,undefined)
  endif()
endfunction()

# Lists every .cpp file under a folder, except those for other platforms, so that a new file needs no line
# here.
function(pickray_sources variable folder)
  file(GLOB_RECURSE found CONFIGURE_DEPENDS ${folder}/*.cpp)
  foreach(platform IN LISTS other_platforms)
    list(FILTER found EXCLUDE REGEX "/(platform|app|app/desktop|windowless|support)/${platform}/")
  endforeach()
  set(${variable} ${found} PARENT_SCOPE)
endfunction()

# Defines a library from the folders of src/ that are listed after LAYERS. PUBLIC and PRIVATE list what it links to.
function(pickray_library name)
  cmake_parse_arguments(PARSE_ARGV 1 library "" "" "LAYERS;PUBLIC;PRIVATE")
  foreach(folder IN LISTS library_LAYERS)
    pickray_sources(found ${folder})
    list(APPEND sources ${found})
  endforeach()
  list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
  add_library(pickray_${name} STATIC ${sources})
  set_target_properties(pickray_${name} PROPERTIES UNITY_BUILD_BATCH_SIZE 0)
  add_library(pickray::${name} ALIAS pickray_${name})
  target_include_directories(pickray_${name} PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/src>)
  target_link_libraries(pickray_${name} PUBLIC ${library_PUBLIC} PRIVATE ${library_PRIVATE})
  pickray_configure(pickray_${name})
endfunction()

# Most of the compile time would be spent parsing library headers, so these targets share a precompiled
# header. It has a target of its own, so that it does not take on the macros of any one library.
function(pickray_share_precompiled_headers options)
  file(CONFIGURE OUTPUT no_code.cpp CONTENT "")
  add_library(pickray_headers OBJECT ${CMAKE_CURRENT_BINARY_DIR}/no_code.cpp)
  set_target_properties(pickray_headers PROPERTIES UNITY_BUILD OFF)
  target_link_libraries(pickray_headers PRIVATE glm::glm fmt::fmt nlohmann_json::nlohmann_json)
  pickray_configure(pickray_headers)
  target_compile_options(pickray_headers PRIVATE "${options}")
  target_precompile_headers(pickray_headers PRIVATE <algorithm> <chrono> <filesystem> <functional> <list> <map> <memory>
                            <optional> <set> <variant> <fmt/format.h> <fmt/ranges.h> <glm/glm.hpp>
                            <glm/gtc/matrix_transform.hpp> <nlohmann/json.hpp>)
  foreach(target IN LISTS ARGN)
    target_compile_options(${target} PRIVATE "${options}")
    target_precompile_headers(${target} REUSE_FROM pickray_headers)
  endforeach()
endfunction()

# Embeds files in a target. Each argument is NAME=PATH.
function(pickray_embed target source)
  set(paths ${ARGN})
  list(TRANSFORM paths REPLACE "^[^=]*=" "")
  set(output ${CMAKE_CURRENT_BINARY_DIR}/${source})
  add_custom_command(
    OUTPUT ${output}
    COMMAND ${CMAKE_COMMAND} "-DFILES=${ARGN}" -DOUTPUT=${output} -P ${PROJECT_SOURCE_DIR}/cmake/embed.cmake
    DEPENDS ${paths} ${PROJECT_SOURCE_DIR}/cmake/embed.cmake
    COMMENT "Embedding shaders, fonts and assets"
    VERBATIM)
  target_sources(${target} PRIVATE ${output})
  set_source_files_properties(${output} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON SKIP_PRECOMPILE_HEADERS ON
                              COMPILE_OPTIONS $<$<CXX_COMPILER_ID:GNU,Clang>:-Wno-overlength-strings>)
endfunction()
