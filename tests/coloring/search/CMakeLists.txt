nfold_add_test(coloring_search_test
  SOURCES families_test.cpp parts_test.cpp rules_test.cpp searches_test.cpp solve_test.cpp
  LIBRARIES nfold_coloring GTest::gmock)
