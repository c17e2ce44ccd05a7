nfold_add_test(coloring_test
  SOURCES formats_test.cpp parts_test.cpp readers_test.cpp searches_test.cpp solve_test.cpp tool_test.cpp
  LIBRARIES nfold_coloring GTest::gmock)
