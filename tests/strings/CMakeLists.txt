nfold_add_test(strings_test
  SOURCES formats_test.cpp library_test.cpp oracle_test.cpp probes_test.cpp readings_test.cpp
    tool_test.cpp
  LIBRARIES nfold_strings nfold_cli GTest::gmock)
