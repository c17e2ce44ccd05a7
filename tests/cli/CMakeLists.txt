nfold_add_test(cli_test SOURCES process_test.cpp terminal_test.cpp LIBRARIES nfold_cli GTest::gmock)
