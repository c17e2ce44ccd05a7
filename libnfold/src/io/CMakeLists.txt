find_package(yaml-cpp REQUIRED)

target_sources(nfold PRIVATE
  linear_model.cpp read_yaml.cpp write_lp.cpp write_mps.cpp write_yaml.cpp)
foreach(name document parse parse_plain parse_yaml quoting scanner values)
  target_sources(nfold PRIVATE ${PROJECT_SOURCE_DIR}/base/core/yaml/${name}.cpp)
endforeach()

# yaml-cpp 0.8 renamed its target.
target_link_libraries(nfold PRIVATE
  $<IF:$<TARGET_EXISTS:yaml-cpp::yaml-cpp>,yaml-cpp::yaml-cpp,yaml-cpp>)
