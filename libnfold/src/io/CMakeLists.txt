find_package(yaml-cpp REQUIRED)

target_sources(nfold PRIVATE
  linear_model.cpp read_yaml.cpp write_lp.cpp write_mps.cpp write_yaml.cpp
  yaml/document.cpp yaml/parse.cpp yaml/parse_plain.cpp yaml/parse_yaml.cpp yaml/quoting.cpp
  yaml/scanner.cpp yaml/values.cpp)
target_include_directories(nfold PRIVATE .)

# yaml-cpp 0.8 renamed its target.
target_link_libraries(nfold PRIVATE
  $<IF:$<TARGET_EXISTS:yaml-cpp::yaml-cpp>,yaml-cpp::yaml-cpp,yaml-cpp>)
