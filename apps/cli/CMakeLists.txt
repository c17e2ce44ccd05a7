find_package(CLI11 REQUIRED)

nfold_add_library(nfold_cli command_line.cpp guarded.cpp terminal.cpp)
target_link_libraries(nfold_cli PUBLIC nfold_base PRIVATE CLI11::CLI11)
# It runs once, for microseconds. Optimized fully, it is the slowest file to compile.
set_source_files_properties(command_line.cpp PROPERTIES COMPILE_OPTIONS -O1 SKIP_PRECOMPILE_HEADERS ON)
