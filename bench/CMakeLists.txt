find_package(benchmark REQUIRED)

# The kernels and their cases are compiled twice. The scalar copy gets a namespace of its own.
foreach(variant vector scalar)
  add_library(kernels_${variant} OBJECT
    kernel_cases.cpp ${PROJECT_SOURCE_DIR}/libnfold/src/engine/kernels.cpp)
  target_include_directories(kernels_${variant} PRIVATE $<TARGET_PROPERTY:nfold,INCLUDE_DIRECTORIES>)
  target_compile_options(kernels_${variant} PRIVATE $<TARGET_PROPERTY:nfold,COMPILE_OPTIONS>)
  target_link_libraries(kernels_${variant} PRIVATE benchmark::benchmark)
endforeach()
target_compile_definitions(kernels_scalar PRIVATE NFOLD_SCALAR kernels=scalar_kernels)
target_compile_options(kernels_scalar PRIVATE -fno-tree-vectorize -fno-tree-slp-vectorize)

add_executable(kernel_bench)
target_link_libraries(kernel_bench PRIVATE kernels_vector kernels_scalar benchmark::benchmark_main)
set_target_properties(kernel_bench PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})

foreach(program stall_hunt technique_bench)
  add_executable(${program} ${program}.cpp)
  target_include_directories(${program} PRIVATE ${PROJECT_SOURCE_DIR} ${PROJECT_SOURCE_DIR}/tests)
  target_link_libraries(${program} PRIVATE nfold::nfold)
  set_target_properties(${program} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
endforeach()
