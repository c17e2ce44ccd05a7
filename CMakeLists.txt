cmake_minimum_required(VERSION 3.20)
project(nfold VERSION 0.1.0 LANGUAGES CXX)

option(NFOLD_BUILD_TESTS "Build the tests" OFF)
option(NFOLD_BUILD_FUZZERS "Build nfold-fuzz, with Clang and libFuzzer" OFF)
option(NFOLD_WARNINGS_AS_ERRORS "Fail the build on a compiler warning" OFF)

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

add_compile_options(-Wall -Wextra -Wshadow -Wconversion -Wno-sign-conversion)
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
  # GCC 12 reports false overlaps inside std::string (its bug 105329).
  add_compile_options(-Wno-restrict)
endif()
if(NFOLD_WARNINGS_AS_ERRORS)
  add_compile_options(-Werror)
endif()

find_package(Threads REQUIRED)
find_package(fmt REQUIRED)

add_subdirectory(libnfold)
add_subdirectory(apps/common)
add_subdirectory(apps/solve)
add_subdirectory(apps/lobbying)
add_subdirectory(apps/strings)
add_subdirectory(apps/coloring)

if(NFOLD_BUILD_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
if(NFOLD_BUILD_TESTS OR NFOLD_BUILD_FUZZERS)
  add_subdirectory(fuzz)
endif()
