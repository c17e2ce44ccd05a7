cmake_minimum_required(VERSION 3.21)
project(planner LANGUAGES CXX)
add_executable(planner ../main.cpp)

find_package(nfold 0.1 REQUIRED COMPONENTS lobbying strings coloring)
target_link_libraries(planner PRIVATE nfold::lobbying nfold::strings nfold::coloring)

enable_testing()
include(examples.cmake)
add_manual_examples(${NFOLD_MANUAL}/library.md)
