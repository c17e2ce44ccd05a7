nfold_add_test(coloring_test
  SOURCES formats_test.cpp library_test.cpp readers_test.cpp tables_test.cpp tool_test.cpp
  LIBRARIES nfold_coloring nfold_cli GTest::gmock)

add_subdirectory(search)
