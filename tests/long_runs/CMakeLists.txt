nfold_add_test(long_runs_test
  SOURCES checkpoint_test.cpp domains_test.cpp ledger_test.cpp programs_test.cpp
  LIBRARIES nfold::coloring nfold::lobbying nfold::strings GTest::gmock)
target_include_directories(long_runs_test PRIVATE ${PROJECT_SOURCE_DIR}/libnfold/src)

add_dependencies(long_runs-tests ${NFOLD_PROGRAMS})
# Their problems are sized for an optimized build, and take minutes under the sanitizers.
if(CMAKE_BUILD_TYPE STREQUAL "Release")
  nfold_add_python_test(LongRuns.Files files_test.py)
  nfold_add_python_test(LongRuns.Kills kills_test.py)
endif()
if(NFOLD_TEST_MPI)
  nfold_add_python_test(LongRuns.Mpi mpi_test.py ${PROJECT_BINARY_DIR}/mpi)
endif()
