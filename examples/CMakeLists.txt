add_executable(picking_demo picking_demo.cpp)
target_link_libraries(picking_demo PRIVATE glfw glm::glm third_party::glad)
set_target_properties(picking_demo PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
pickray_configure(picking_demo)
