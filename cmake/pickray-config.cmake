# Lets another CMake project use the picking library, with find_package(pickray).
include(CMakeFindDependencyMacro)
if(NOT TARGET glm::glm)
  find_dependency(glm)
endif()
include(${CMAKE_CURRENT_LIST_DIR}/pickray-targets.cmake)
