# The baseline page that scripts/bench-web compares pickray's page with.
add_executable(bare_frame bare_frame.cpp)
target_link_libraries(bare_frame PRIVATE third_party::imgui)
target_link_options(bare_frame PRIVATE -O0 -fwasm-exceptions -sSINGLE_FILE -sMIN_WEBGL_VERSION=2 -sMAX_WEBGL_VERSION=2)
set_target_properties(bare_frame PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
pickray_configure(bare_frame)
