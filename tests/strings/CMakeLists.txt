nfold_add_test(strings_test
  SOURCES formats_test.cpp oracle_test.cpp tool_test.cpp
  LIBRARIES nfold_strings nfold_cli GTest::gmock)
