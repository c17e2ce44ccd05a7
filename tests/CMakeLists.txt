find_package(GTest REQUIRED)
find_package(Python3 3.10 REQUIRED COMPONENTS Interpreter)
include(GoogleTest)

set(programs_folder ${PROJECT_BINARY_DIR}/bin)
# Keeps build/bin for the four programs.
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)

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
  target_link_libraries(${name} PRIVATE ${TEST_LIBRARIES} GTest::gtest_main fmt::fmt)
  target_include_directories(${name} PRIVATE ${PROJECT_SOURCE_DIR}/tests ${PROJECT_SOURCE_DIR}
    ${PROJECT_SOURCE_DIR}/apps ${PROJECT_SOURCE_DIR}/base/include)
  target_compile_definitions(${name} PRIVATE NFOLD_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
  # The time goes to the libraries under test; optimizing the tests only slows the build.
  target_compile_options(${name} PRIVATE -O1)

  nfold_test_folder(folder)
  if(NOT TARGET ${folder}-tests)
    add_custom_target(${folder}-tests)
  endif()
  add_dependencies(${folder}-tests ${name})
  gtest_discover_tests(${name} DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60
    PROPERTIES LABELS ${folder})
endfunction()

# nfold_add_python_test(NAME SCRIPT argument...): the script finds the four programs on its PATH.
function(nfold_add_python_test name script)
  nfold_test_folder(folder)
  add_test(NAME ${name} COMMAND ${CMAKE_COMMAND} -E env "PATH=${programs_folder}:$ENV{PATH}"
    ${Python3_EXECUTABLE} -B ${CMAKE_CURRENT_SOURCE_DIR}/${script} ${ARGN})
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
foreach(folder proof check)
  if(EXISTS ${CMAKE_CURRENT_SOURCE_DIR}/${folder})
    add_subdirectory(${folder})
  endif()
endforeach()
add_subdirectory(docs)
add_subdirectory(release)
