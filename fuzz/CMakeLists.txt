set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
set(fuzzed nfold_check nfold_coloring nfold_lobbying nfold_strings nfold_base nfold)

add_library(nfold_parsers OBJECT
  base.cpp check.cpp checkpoint.cpp coloring.cpp entry.cpp lobbying.cpp model.cpp parsers.cpp
  strings.cpp)
nfold_set_up_target(nfold_parsers)
target_include_directories(nfold_parsers PRIVATE ${PROJECT_SOURCE_DIR}/libnfold/src)
target_link_libraries(nfold_parsers PUBLIC ${fuzzed})

if(NFOLD_BUILD_TESTS)
  find_package(GTest REQUIRED)
  nfold_add_test(fuzz_test SOURCES replay_test.cpp LIBRARIES nfold_parsers)
endif()

# Takes Clang and a build folder of its own, in which only nfold-fuzz links; fuzz/run makes one.
if(NFOLD_BUILD_FUZZERS)
  foreach(target nfold_parsers ${fuzzed})
    target_compile_options(${target} PRIVATE
      -O1 -gline-tables-only -UNDEBUG -D_GLIBCXX_ASSERTIONS
      -fsanitize=fuzzer-no-link,address,undefined -fno-sanitize-recover=all)
    # No parser calls the solver or the command line, which would take most of the build's time.
    get_target_property(sources ${target} SOURCES)
    set(stored_forms ${sources})
    list(FILTER stored_forms INCLUDE REGEX "(tool/checkpoint|engine/model/(model|stored))\\.cpp")
    list(FILTER sources EXCLUDE REGEX
      "(^|/)(command|search|report|tool)/|src/(engine/|steinitz/|proof/|solve)")
    list(APPEND sources ${stored_forms})
    set_target_properties(${target} PROPERTIES SOURCES "${sources}")
  endforeach()
  add_executable(nfold-fuzz)
  target_link_libraries(nfold-fuzz PRIVATE nfold_parsers)
  target_link_options(nfold-fuzz PRIVATE -fsanitize=fuzzer,address,undefined)
endif()
