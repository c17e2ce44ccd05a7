# `.ci/run package` builds the same file against the installed and the fetched library.
add_executable(consumer consumer/main.cpp)
target_link_libraries(consumer PRIVATE nfold::nfold)
add_test(NAME Release.Consumer COMMAND consumer)
set_tests_properties(Release.Consumer PROPERTIES LABELS release PASS_REGULAR_EXPRESSION "^12\n$")

if(TARGET nfold-man)
  nfold_add_python_test(Release.Install install_test.py ${CMAKE_COMMAND} ${PROJECT_BINARY_DIR})
endif()

nfold_add_python_test(Release.Benchmark bench_test.py)
nfold_add_python_test(Release.Checkpoints checkpoints_test.py)
nfold_add_python_test(Release.Interface interface_test.py)
nfold_add_test(api_test
  SOURCES api_test.cpp pins/coloring.cpp pins/lobbying.cpp pins/solver.cpp pins/strings.cpp
  LIBRARIES nfold::coloring nfold::lobbying nfold::strings)
