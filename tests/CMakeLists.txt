find_package(GTest REQUIRED)
find_package(Python 3.10 REQUIRED COMPONENTS Interpreter)
include(GoogleTest)

set(programs_folder ${PROJECT_BINARY_DIR}/bin)
# Keeps build/bin for the programs.
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)

add_library(test_settings INTERFACE)
target_link_libraries(test_settings INTERFACE GTest::gmock fmt::fmt)
target_include_directories(test_settings INTERFACE
  . ${PROJECT_SOURCE_DIR} ${PROJECT_SOURCE_DIR}/apps ${PROJECT_SOURCE_DIR}/base/include)
target_compile_definitions(test_settings INTERFACE NFOLD_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
# The time goes to the libraries under test; optimizing the tests only slows the build.
target_compile_options(test_settings INTERFACE -O1)

if(NOT CMAKE_DISABLE_PRECOMPILE_HEADERS)
  # A program, since the header serves only files that are compiled with the same flags.
  add_executable(test_precompiled ${PROJECT_BINARY_DIR}/precompiled.cpp)
  target_link_libraries(test_precompiled PRIVATE test_settings GTest::gtest_main)
  target_precompile_headers(test_precompiled PRIVATE support/precompiled.hpp)
endif()

# The folder of tests/, or fuzz/, that the current one lies in.
function(nfold_test_folder result)
  file(RELATIVE_PATH path ${PROJECT_SOURCE_DIR} ${CMAKE_CURRENT_SOURCE_DIR})
  string(REGEX MATCH "^(tests/)?([^/]*)" ignored ${path})
  set(${result} ${CMAKE_MATCH_2} PARENT_SCOPE)
endfunction()

# nfold_add_test(NAME SOURCES file... LIBRARIES target...)
# The folder's name labels the cases, as in `ctest -L engine`, and `engine-tests` builds them.
function(nfold_add_test name)
  cmake_parse_arguments(TEST "" "" "SOURCES;LIBRARIES" ${ARGN})
  add_executable(${name} ${TEST_SOURCES})
  target_link_libraries(${name} PRIVATE ${TEST_LIBRARIES} test_settings GTest::gtest_main)
  if(TARGET test_precompiled)
    target_precompile_headers(${name} REUSE_FROM test_precompiled)
  endif()

  nfold_test_folder(folder)
  if(NOT TARGET ${folder}-tests)
    add_custom_target(${folder}-tests)
  endif()
  add_dependencies(${folder}-tests ${name})
  gtest_discover_tests(${name} DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60
    PROPERTIES LABELS ${folder})
endfunction()

# nfold_add_python_test(NAME SCRIPT argument...): the script finds the programs on its PATH.
function(nfold_add_python_test name script)
  nfold_test_folder(folder)
  add_test(NAME ${name} COMMAND ${CMAKE_COMMAND} -E env "PATH=${programs_folder}:$ENV{PATH}"
    ${Python_EXECUTABLE} -B ${CMAKE_CURRENT_SOURCE_DIR}/${script} ${ARGN})
  set_tests_properties(${name} PROPERTIES LABELS ${folder})
endfunction()

add_subdirectory(libnfold)
add_subdirectory(engine)
add_subdirectory(base)
add_subdirectory(cli)
add_subdirectory(solve)
add_subdirectory(lobbying)
add_subdirectory(strings)
add_subdirectory(coloring)
add_subdirectory(proof)
add_subdirectory(check)
add_subdirectory(long_runs)
add_subdirectory(docs)
add_subdirectory(layout)
add_subdirectory(release)

# These need the packages of requirements.txt, which scripts/test installs.
if(NFOLD_BUILD_PYTHON)
  add_subdirectory(python)
  add_subdirectory(round_trip)
endif()
