cmake_minimum_required(VERSION 3.25)
project(consumer LANGUAGES CXX)

if(PICKRAY_GIT_URL)
  include(FetchContent)
  FetchContent_Declare(pickray GIT_REPOSITORY ${PICKRAY_GIT_URL} GIT_TAG main)
  FetchContent_MakeAvailable(pickray)
else()
  find_package(pickray 1.0 REQUIRED)
endif()

add_executable(consumer main.cpp)
target_link_libraries(consumer PRIVATE pickray::picking)
