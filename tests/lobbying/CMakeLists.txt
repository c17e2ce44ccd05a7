nfold_add_test(lobbying_test
  SOURCES campaign_test.cpp formats_test.cpp library_test.cpp oracle_test.cpp shapes_test.cpp
    table_test.cpp tool_test.cpp words_test.cpp
  LIBRARIES nfold_lobbying nfold_cli GTest::gmock)
