nfold_add_test(engine_tests
  SOURCES big_int_test.cpp dual_bound_test.cpp large_programs_test.cpp parts_test.cpp
    residue_group_test.cpp sparse_columns_test.cpp specialists_test.cpp structure_test.cpp
    techniques_test.cpp
  LIBRARIES nfold::nfold)
# The engine's parts are tested through the library's own headers.
target_include_directories(engine_tests PRIVATE ${PROJECT_SOURCE_DIR}/libnfold/src)

# The linker can only redirect the calls within a static library.
if(NOT BUILD_SHARED_LIBS AND NOT APPLE)
  set(dot _ZN5nfold6engine7kernels3dotEPKdS3_i)
  set(add _ZN5nfold6engine7kernels12add_multipleEPddPKdi)
  nfold_add_test(corruption_tests SOURCES corruption_test.cpp LIBRARIES nfold::nfold)
  target_compile_definitions(corruption_tests PRIVATE DOT_SYMBOL="${dot}" ADD_SYMBOL="${add}")
  target_link_options(corruption_tests PRIVATE LINKER:--wrap=${dot},--wrap=${add})
endif()
