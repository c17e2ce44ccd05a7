nfold_add_library(nfold src/limits.cpp src/program.cpp src/solve.cpp src/terms.cpp
  ../base/core/printable.cpp ../base/core/utf8.cpp
  ../base/ledger/account.cpp ../base/ledger/digest.cpp ../base/ledger/ledger.cpp
  ../base/ledger/open_parts.cpp ../base/ledger/packing.cpp ../base/ledger/shared_search.cpp)
add_library(nfold::nfold ALIAS nfold)
target_include_directories(nfold
  PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
  PRIVATE src)

add_subdirectory(src/engine)
add_subdirectory(src/io)
add_subdirectory(src/steinitz)
add_subdirectory(src/proof)
