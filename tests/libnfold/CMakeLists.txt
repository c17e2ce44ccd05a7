nfold_add_test(libnfold_tests
  SOURCES io_test.cpp limits_test.cpp program_test.cpp random_programs_test.cpp steinitz_test.cpp
  LIBRARIES nfold::nfold fmt::fmt)
# The paper's lemmas are tested one by one, through the library's own headers.
target_include_directories(libnfold_tests PRIVATE ${PROJECT_SOURCE_DIR}/libnfold/src)
