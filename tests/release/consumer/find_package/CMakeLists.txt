cmake_minimum_required(VERSION 3.21)
project(planner LANGUAGES CXX)
add_executable(planner ../main.cpp)

find_package(nfold 0.1 REQUIRED)
target_link_libraries(planner PRIVATE nfold::nfold)
