find_package(CLI11 REQUIRED)

nfold_add_library(nfold_cli command_line.cpp guarded.cpp terminal.cpp cluster/crew.cpp
  cluster/head.cpp cluster/no_mpi.cpp)
target_link_libraries(nfold_cli PUBLIC nfold_base PRIVATE CLI11::CLI11)
# It runs once, for microseconds. Optimized fully, it is the slowest file to compile.
set_source_files_properties(command_line.cpp PROPERTIES COMPILE_OPTIONS -O1 SKIP_PRECOMPILE_HEADERS ON)

# The linker takes no_mpi.cpp from the archive only for a program that lacks the object below.
set_source_files_properties(cluster/no_mpi.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
if(NFOLD_MPI OR NFOLD_TEST_MPI)
  set(MPI_CXX_SKIP_MPICXX ON)
  find_package(MPI REQUIRED COMPONENTS CXX)
  add_library(nfold_mpi OBJECT cluster/mpi.cpp)
  nfold_set_up_target(nfold_mpi)
  target_link_libraries(nfold_mpi PUBLIC MPI::MPI_CXX PRIVATE nfold)
endif()
