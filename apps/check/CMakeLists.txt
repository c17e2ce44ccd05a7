# Only the header of GMP's C++ classes is needed: its library holds the stream operators.
find_path(NFOLD_GMP_INCLUDE_DIR gmpxx.h REQUIRED)
find_library(NFOLD_GMP_LIBRARY gmp REQUIRED)

nfold_add_library(nfold_check check.cpp constraint.cpp derivations.cpp model.cpp problem.cpp words.cpp)
target_include_directories(nfold_check SYSTEM PUBLIC ${NFOLD_GMP_INCLUDE_DIR})
target_link_libraries(nfold_check PUBLIC nfold_base ${NFOLD_GMP_LIBRARY} PRIVATE ZLIB::ZLIB)

nfold_add_program(nfold-check SOURCES cli/main.cpp LIBRARIES nfold_check nfold_cli)
