cmake_minimum_required(VERSION 3.21)
project(planner LANGUAGES CXX)
add_executable(planner ../main.cpp)
set(own_build_type "${CMAKE_BUILD_TYPE}")

include(FetchContent)
FetchContent_Declare(nfold GIT_REPOSITORY ${NFOLD_URL} GIT_TAG ${NFOLD_COMMIT})
FetchContent_MakeAvailable(nfold)
target_link_libraries(planner PRIVATE nfold::nfold)

get_target_property(imposed_options nfold::nfold INTERFACE_COMPILE_OPTIONS)
if(TARGET nfold-solve OR imposed_options OR NOT CMAKE_BUILD_TYPE STREQUAL own_build_type)
  message(FATAL_ERROR "As a subproject, nfold must add its library and change nothing else")
endif()
