find_package(CLI11 REQUIRED)
find_package(ZLIB REQUIRED)

add_library(nfold_common
  case_fold.cpp draft.cpp encoding.cpp gzip.cpp guarded.cpp input.cpp json.cpp markup.cpp
  outcome.cpp output.cpp records.cpp run.cpp settings.cpp svg.cpp table.cpp text.cpp utf8.cpp)
target_include_directories(nfold_common PUBLIC ${PROJECT_SOURCE_DIR}/apps)
# For yaml.hpp: the library's YAML loader is shared within the project, but not installed.
target_include_directories(nfold_common PUBLIC ${PROJECT_SOURCE_DIR}/libnfold/src/io)
target_compile_definitions(nfold_common PRIVATE NFOLD_VERSION="${PROJECT_VERSION}")
target_link_libraries(nfold_common
  PUBLIC nfold::nfold fmt::fmt CLI11::CLI11
  PRIVATE ZLIB::ZLIB Threads::Threads)
