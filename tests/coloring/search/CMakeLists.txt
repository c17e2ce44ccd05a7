nfold_add_test(coloring_search_test
  SOURCES parts_test.cpp searches_test.cpp solve_test.cpp
  LIBRARIES nfold_coloring GTest::gmock)
