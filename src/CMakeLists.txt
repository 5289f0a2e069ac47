# Each layer may include only those above it. A library is compiled as one batch, and each batch spends about six
# seconds on the same headers and templates. So neighbouring layers share a library.
pickray_library(picking LAYERS picking PUBLIC glm::glm)
set_target_properties(pickray_picking PROPERTIES EXPORT_NAME picking POSITION_INDEPENDENT_CODE ON)
target_include_directories(pickray_picking INTERFACE $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}/pickray>)
if(NOT PICKRAY_BUILD_APP)
  return()
endif()

if(TARGET third_party::wayland)
  list(APPEND other_platforms without_wayland)
else()
  list(APPEND other_platforms with_wayland)
endif()
pickray_library(geometry LAYERS platform geometry PUBLIC pickray::picking $<TARGET_NAME_IF_EXISTS:Threads::Threads>)
pickray_library(
  explain LAYERS files import scene explain
  PUBLIC pickray::geometry fmt::fmt nlohmann_json::nlohmann_json
  PRIVATE assimp::assimp pugixml::pugixml meshoptimizer::meshoptimizer third_party::draco third_party::stb
          third_party::webp third_party::zip third_party::utf8 third_party::fast_float)
pickray_library(workspace LAYERS diagnose course workspace PUBLIC pickray::explain PRIVATE pugixml::pugixml third_party::md4c)
pickray_library(
  figures LAYERS render figures
  PUBLIC pickray::workspace third_party::glad
  PRIVATE meshoptimizer::meshoptimizer third_party::stb third_party::haru third_party::utf8)
target_compile_definitions(pickray_figures PUBLIC PICKRAY_WEBGL=$<BOOL:${EMSCRIPTEN}>)
pickray_library(
  app LAYERS ui app
  PUBLIC pickray::figures third_party::imgui $<$<NOT:$<BOOL:${EMSCRIPTEN}>>:glfw>
  PRIVATE CLI11::CLI11 $<TARGET_NAME_IF_EXISTS:third_party::wayland> $<$<BOOL:${EMSCRIPTEN}>:third_party::zip>)
target_compile_definitions(pickray_app PUBLIC GLFW_INCLUDE_NONE PRIVATE PICKRAY_VERSION="${PROJECT_VERSION}")

if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
  # These do little of the work in a frame or a pick, so they are optimised less, which compiles faster.
  set(quick -O1)
  if(NOT CMAKE_DISABLE_PRECOMPILE_HEADERS)  # that setting is for clang's tools, which reject these options
    list(APPEND quick -fno-inline-functions-called-once -fno-tree-pta)
  endif()
  pickray_share_precompiled_headers("$<$<CONFIG:Release>:${quick}>" pickray_explain pickray_workspace pickray_figures
                                    pickray_app)
  # It times the methods, so it is optimised as a user's own program would be.
  set_source_files_properties(explain/method_timing.cpp PROPERTIES SKIP_PRECOMPILE_HEADERS ON
                              COMPILE_OPTIONS $<$<CONFIG:Release>:-O3>)
endif()

if(EMSCRIPTEN)
  add_executable(pickray app/web/main.cpp)
  target_link_options(
    pickray PRIVATE --no-entry -lembind -fwasm-exceptions -sMODULARIZE -sEXPORT_NAME=createPickray -sENVIRONMENT=web,worker
                    -sMIN_WEBGL_VERSION=2 -sMAX_WEBGL_VERSION=2 -sALLOW_MEMORY_GROWTH -sMAXIMUM_MEMORY=4GB -sSTACK_SIZE=4MB
                    -sDYNAMIC_EXECUTION=0 -sEXPORTED_RUNTIME_METHODS=FS -sFORCE_FILESYSTEM)
  # The rest is built to be small.
  target_compile_options(pickray_geometry PRIVATE -O3)
else()
  add_executable(pickray app/desktop/main.cpp)
endif()
if(MINGW)
  set_target_properties(pickray PROPERTIES WIN32_EXECUTABLE ON)
endif()
if(PICKRAY_ICON_DIR)
  enable_language(RC)
  target_sources(pickray PRIVATE ${PROJECT_SOURCE_DIR}/packaging/pickray.rc)
  target_include_directories(pickray PRIVATE ${PICKRAY_ICON_DIR} ${PROJECT_SOURCE_DIR}/packaging)
endif()
target_link_libraries(pickray PRIVATE pickray::app)
set_target_properties(pickray PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
pickray_configure(pickray)

file(GLOB_RECURSE assets CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR}/assets ${PROJECT_SOURCE_DIR}/assets/*)
file(GLOB shaders CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} ${PROJECT_SOURCE_DIR}/shaders/*)
list(TRANSFORM assets REPLACE "(.+)" "\\1=${PROJECT_SOURCE_DIR}/assets/\\1")
list(TRANSFORM shaders REPLACE "(.+)" "\\1=${PROJECT_SOURCE_DIR}/\\1")
if(PICKRAY_NOTICES)
  list(APPEND assets notices/all=${PICKRAY_NOTICES})
endif()
pickray_embed(pickray_explain embedded_assets.cpp ${assets} ${shaders} fonts/text=${PICKRAY_TEXT_FONT}
              fonts/bold=${PICKRAY_BOLD_FONT} fonts/mono=${PICKRAY_MONO_FONT} fonts/roman=${PICKRAY_ROMAN_FONT}
              fonts/italic=${PICKRAY_ITALIC_FONT})
