# Each layer may include only those above it.
pickray_layer(picking PUBLIC glm::glm)
set_target_properties(pickray_picking PROPERTIES EXPORT_NAME picking POSITION_INDEPENDENT_CODE ON)
target_include_directories(pickray_picking INTERFACE $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}/pickray>)
if(NOT PICKRAY_BUILD_APP)
  return()
endif()

pickray_layer(geometry PUBLIC pickray::picking Threads::Threads)
pickray_layer(files PUBLIC glm::glm fmt::fmt nlohmann_json::nlohmann_json PRIVATE third_party::utf8)
pickray_layer(import PUBLIC pickray::geometry pickray::files PRIVATE assimp::assimp third_party::stb)
pickray_layer(scene PUBLIC pickray::import)
pickray_layer(teaching PUBLIC pickray::scene)
pickray_layer(render PUBLIC pickray::teaching third_party::glad PRIVATE third_party::stb)
pickray_layer(ui PUBLIC pickray::render third_party::imgui)
pickray_layer(app PUBLIC pickray::ui glfw PRIVATE CLI11::CLI11)
target_compile_definitions(pickray_app PUBLIC GLFW_INCLUDE_NONE PRIVATE PICKRAY_VERSION="${PROJECT_VERSION}")

add_executable(pickray app/main.cpp)
target_link_libraries(pickray PRIVATE pickray::app)
set_target_properties(pickray PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
pickray_configure(pickray)

file(GLOB_RECURSE assets CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR}/assets ${PROJECT_SOURCE_DIR}/assets/*)
file(GLOB shaders CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} ${PROJECT_SOURCE_DIR}/shaders/*)
list(TRANSFORM assets REPLACE "(.+)" "\\1=${PROJECT_SOURCE_DIR}/assets/\\1")
list(TRANSFORM shaders REPLACE "(.+)" "\\1=${PROJECT_SOURCE_DIR}/\\1")
pickray_embed(pickray_files embedded_assets.cpp ${assets} ${shaders} fonts/text=${PICKRAY_TEXT_FONT}
              fonts/bold=${PICKRAY_BOLD_FONT} fonts/mono=${PICKRAY_MONO_FONT})
