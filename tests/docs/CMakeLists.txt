file(GLOB pages CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/*.md ${PROJECT_SOURCE_DIR}/docs/*.md)
foreach(page IN LISTS pages)
  cmake_path(GET page STEM name)
  nfold_add_python_test(Docs.Page/${name} examples.py ${page})
endforeach()

foreach(program IN LISTS NFOLD_PROGRAMS)
  nfold_add_python_test(Docs.Help/${program} examples.py ${program})
endforeach()

nfold_add_python_test(Docs.WrongExamplesFail examples_test.py)

include(../release/consumer/manual/examples.cmake)
add_manual_examples(${PROJECT_SOURCE_DIR}/docs/library.md)
