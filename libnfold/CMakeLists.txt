add_library(nfold src/limits.cpp src/program.cpp src/solve.cpp src/terms.cpp)
add_library(nfold::nfold ALIAS nfold)
target_include_directories(nfold
  PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
  PRIVATE src)
target_compile_features(nfold PUBLIC cxx_std_20)
target_link_libraries(nfold PRIVATE fmt::fmt Threads::Threads)

add_subdirectory(src/engine)
add_subdirectory(src/io)
add_subdirectory(src/steinitz)
