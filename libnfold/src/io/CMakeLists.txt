find_package(nlohmann_json REQUIRED)
find_package(yaml-cpp REQUIRED)

target_sources(nfold PRIVATE
  linear_model.cpp read_yaml.cpp write_lp.cpp write_mps.cpp write_yaml.cpp
  yaml/document.cpp yaml/parse.cpp yaml/parse_json.cpp yaml/parse_yaml.cpp yaml/quoting.cpp
  yaml/values.cpp)
target_include_directories(nfold PRIVATE .)

# yaml-cpp 0.8 renamed its target.
target_link_libraries(nfold PRIVATE nlohmann_json::nlohmann_json
                                    $<IF:$<TARGET_EXISTS:yaml-cpp::yaml-cpp>,yaml-cpp::yaml-cpp,yaml-cpp>)
