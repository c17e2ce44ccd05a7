nfold_add_test(check_tests SOURCES command_test.cpp damage_test.cpp LIBRARIES nfold_check ZLIB::ZLIB)
add_dependencies(check_tests nfold-check)
target_compile_definitions(check_tests PRIVATE NFOLD_CHECK="$<TARGET_FILE:nfold-check>")
