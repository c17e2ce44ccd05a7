cmake_minimum_required(VERSION 3.21)
project(nfold VERSION 0.1.0 LANGUAGES CXX
  DESCRIPTION "Exact solver for combinatorial n-fold integer programs")

# Inside another project, the default is the library alone.
option(NFOLD_BUILD_TOOLS "Build the five programs" ${PROJECT_IS_TOP_LEVEL})
option(NFOLD_BUILD_DOMAINS "Build the lobbying, strings and coloring libraries, even without the programs" OFF)
option(NFOLD_INSTALL "Add the install rules and the man pages" ${PROJECT_IS_TOP_LEVEL})
option(NFOLD_BUILD_PYTHON "Build the Python package into python/; needs nanobind" OFF)
option(NFOLD_MPI "Give the programs --mpi; needs an MPI library, such as Open MPI" OFF)
option(NFOLD_TEST_MPI "Test --mpi, on copies of the programs in mpi/" OFF)
option(NFOLD_BUILD_TESTS "Build the tests" OFF)
option(NFOLD_BUILD_BENCHMARKS "Build the benchmark of the vector kernels" OFF)
option(NFOLD_BUILD_FUZZERS "Build the fuzzer, with Clang; see fuzz/run" OFF)
option(NFOLD_QUICK_START "Link libraries into the programs statically, where their archives exist" ON)
option(NFOLD_JOIN_ROOMS "Compile the files of each folder as one: a faster build, but slower rebuilds" ON)
option(NFOLD_WARNINGS_AS_ERRORS "Fail the build on a compiler warning" OFF)
if(NFOLD_BUILD_TESTS AND NOT NFOLD_BUILD_TOOLS)
  message(FATAL_ERROR "NFOLD_BUILD_TESTS needs NFOLD_BUILD_TOOLS")
endif()

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
if(PROJECT_IS_TOP_LEVEL)
  include(cmake/development.cmake)
endif()

# Our libraries are always static, since none promises a binary interface. They can still go into
# the Python module, or the shared libraries of a project that asks for those.
if(BUILD_SHARED_LIBS OR NFOLD_BUILD_PYTHON)
  set(CMAKE_POSITION_INDEPENDENT_CODE ON)
  set(BUILD_SHARED_LIBS OFF)
  # Calls within a library then stay as direct as in a program.
  add_compile_options(-fno-semantic-interposition)
endif()

if(POLICY CMP0167)
  cmake_policy(SET CMP0167 NEW)  # Boost is found by its own package files.
endif()
include(GNUInstallDirs)
find_package(Threads REQUIRED)
find_package(fmt REQUIRED)

include(cmake/targets.cmake)
add_subdirectory(libnfold)

if(NFOLD_BUILD_TOOLS OR NFOLD_BUILD_DOMAINS OR NFOLD_BUILD_PYTHON)
  include(cmake/find-libraries.cmake)
  if(NFOLD_MISSING)
    message(FATAL_ERROR "Missing: ${NFOLD_MISSING}. scripts/setup.sh has their Debian names.")
  endif()
  set(NFOLD_DOMAINS lobbying strings coloring)
  add_subdirectory(base)
  foreach(folder solve ${NFOLD_DOMAINS})
    add_subdirectory(apps/${folder})
  endforeach()
endif()

if(NFOLD_BUILD_TOOLS)
  set(NFOLD_PROGRAMS nfold-solve nfold-lobbying nfold-strings nfold-coloring nfold-check)
  include(cmake/quick-start.cmake)
  add_subdirectory(apps/cli)
  add_subdirectory(apps/check)
endif()

if(NFOLD_BUILD_PYTHON)
  add_subdirectory(python)
endif()

if(NFOLD_INSTALL)
  include(cmake/install.cmake)
  if(PROJECT_IS_TOP_LEVEL)
    include(cmake/package.cmake)
  endif()
endif()

if(NFOLD_BUILD_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()

if(NFOLD_BUILD_TESTS OR NFOLD_BUILD_FUZZERS)
  add_subdirectory(fuzz)
endif()

if(NFOLD_BUILD_BENCHMARKS)
  add_subdirectory(bench)
endif()

if(NFOLD_JOIN_ROOMS)
  nfold_join_rooms(${PROJECT_SOURCE_DIR})
endif()
