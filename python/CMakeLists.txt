find_package(Python 3.10 REQUIRED COMPONENTS Interpreter Development.Module ${SKBUILD_SABI_COMPONENT})
execute_process(COMMAND ${Python_EXECUTABLE} -m nanobind --cmake_dir
  OUTPUT_VARIABLE nanobind_ROOT OUTPUT_STRIP_TRAILING_WHITESPACE)
find_package(nanobind CONFIG REQUIRED)

if(SKBUILD_SABI_COMPONENT)
  set(abi STABLE_ABI)
endif()
nanobind_add_module(nfold_python ${abi} NB_SUPPRESS_WARNINGS binding/module.cpp binding/run.cpp)
nfold_set_up_target(nfold_python)
# Our warnings are not for nanobind's own sources.
get_target_property(runtime nfold_python LINK_LIBRARIES)
list(FILTER runtime INCLUDE REGEX "^nanobind")
target_compile_options(${runtime} PRIVATE -w)
target_link_libraries(nfold_python PRIVATE nfold_coloring nfold_lobbying nfold_models nfold_strings)
# A process that has another nfold in it, through C++, must not mix the two.
target_link_options(nfold_python PRIVATE $<$<PLATFORM_ID:Linux>:LINKER:--exclude-libs,ALL>)

# With PYTHONPATH=build/python, the package runs from the build folder and follows its sources.
set(package ${CMAKE_CURRENT_BINARY_DIR}/nfold)
set_target_properties(nfold_python PROPERTIES OUTPUT_NAME _core LIBRARY_OUTPUT_DIRECTORY ${package})
file(GLOB modules CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/nfold nfold/*.py nfold/py.typed)
file(MAKE_DIRECTORY ${package})
foreach(module IN LISTS modules)
  file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR}/nfold/${module} ${package}/${module} SYMBOLIC)
endforeach()

if(SKBUILD)
  install(TARGETS nfold_python DESTINATION nfold)
  install(TARGETS ${NFOLD_PROGRAMS} DESTINATION ${SKBUILD_SCRIPTS_DIR})
endif()
