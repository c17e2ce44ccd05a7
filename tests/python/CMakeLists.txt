file(GLOB tests CONFIGURE_DEPENDS *_test.py ../release/python_test.py)
foreach(test IN LISTS tests)
  cmake_path(GET test STEM name)
  add_test(NAME Python.${name} COMMAND ${CMAKE_COMMAND} -E env "PATH=${programs_folder}:$ENV{PATH}"
    PYTHONPATH=${PROJECT_BINARY_DIR}/python
    ${Python_EXECUTABLE} -B -m pytest -q -p no:cacheprovider ${test})
  set_tests_properties(Python.${name} PROPERTIES LABELS python)
endforeach()
