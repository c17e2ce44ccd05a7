nfold_add_test(proof_tests SOURCES certificate_test.cpp random_programs_test.cpp
  LIBRARIES nfold::nfold nfold_check)
