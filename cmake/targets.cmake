# How nfold's own targets are made.

# nfold_add_library(NAME source...): a static library that sees the project's private headers.
function(nfold_add_library name)
  add_library(${name} STATIC ${ARGN})
  nfold_set_up_target(${name})
endfunction()

# nfold_add_program(NAME LIBRARIES target... SOURCES file...)
function(nfold_add_program name)
  cmake_parse_arguments(PROGRAM "" "" "SOURCES;LIBRARIES" ${ARGN})
  add_executable(${name} ${PROGRAM_SOURCES})
  nfold_set_up_target(${name})
  target_link_libraries(${name} PRIVATE ${PROGRAM_LIBRARIES} nfold_quick_start)
endfunction()

# nfold_add_domain(NAME source...): the library nfold::NAME with the public header of this folder,
# and the program nfold-NAME from cli/main.cpp.
function(nfold_add_domain name)
  nfold_add_library(nfold_${name} ${ARGN})
  add_library(nfold::${name} ALIAS nfold_${name})
  set_target_properties(nfold_${name} PROPERTIES EXPORT_NAME ${name})
  target_include_directories(nfold_${name}
    PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>)
  target_link_libraries(nfold_${name} PUBLIC nfold_base)
  if(NFOLD_BUILD_TOOLS)
    nfold_add_tool(nfold-${name} nfold_${name})
  endif()
endfunction()

# nfold_add_tool(NAME LIBRARY): a program that solves, from cli/main.cpp. Loading MPI takes longer
# than most solves, so the tests of --mpi run on copies in mpi/.
function(nfold_add_tool name library)
  nfold_add_program(${name} SOURCES cli/main.cpp LIBRARIES ${library} nfold_cli)
  if(NFOLD_MPI)
    target_link_libraries(${name} PRIVATE nfold_mpi)
  endif()
  if(NFOLD_TEST_MPI)
    nfold_add_program(${name}-mpi SOURCES cli/main.cpp LIBRARIES ${library} nfold_cli nfold_mpi)
    set_target_properties(${name}-mpi PROPERTIES
      OUTPUT_NAME ${name} RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/mpi)
  endif()
endfunction()

function(nfold_set_up_target name)
  target_compile_features(${name} PUBLIC cxx_std_20)
  target_include_directories(${name} PRIVATE ${nfold_SOURCE_DIR} ${nfold_SOURCE_DIR}/apps
    ${nfold_SOURCE_DIR}/base/include)
  target_link_libraries(${name} PRIVATE fmt::fmt Threads::Threads)
  # A fused multiply-add rounds differently, and would let the search take another path on ARM.
  target_compile_options(${name} PRIVATE -ffp-contract=off)

  # Parsing the standard library would otherwise take about half of the build. The first library
  # precompiles it for the others. A program's flags differ, and its few files gain little.
  get_target_property(type ${name} TYPE)
  if(name STREQUAL "nfold_precompiled")
    target_precompile_headers(${name} PRIVATE ${nfold_SOURCE_DIR}/cmake/precompiled.hpp)
  elseif(type STREQUAL "STATIC_LIBRARY" AND TARGET nfold_precompiled)
    target_precompile_headers(${name} REUSE_FROM nfold_precompiled)
  endif()
endfunction()

# nfold_join_rooms(FOLDER): in each target from there down, the files of one folder are compiled as
# one. They share most of their templates, which are then instantiated and optimized once.
function(nfold_join_rooms folder)
  get_directory_property(targets DIRECTORY ${folder} BUILDSYSTEM_TARGETS)
  foreach(target IN LISTS targets)
    set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
    get_target_property(sources ${target} SOURCES)
    list(FILTER sources INCLUDE REGEX "\\.cpp$")
    foreach(source IN LISTS sources)
      cmake_path(ABSOLUTE_PATH source BASE_DIRECTORY ${folder} NORMALIZE)
      cmake_path(GET source PARENT_PATH room)
      cmake_path(GET room FILENAME room)
      set_property(SOURCE ${source} TARGET_DIRECTORY ${target} PROPERTY UNITY_GROUP ${room})
    endforeach()
  endforeach()
  get_directory_property(folders DIRECTORY ${folder} SUBDIRECTORIES)
  foreach(below IN LISTS folders)
    if(NOT below MATCHES "/(bench|python)$")
      nfold_join_rooms(${below})
    endif()
  endforeach()
endfunction()

if(NOT CMAKE_DISABLE_PRECOMPILE_HEADERS)
  file(CONFIGURE OUTPUT precompiled.cpp CONTENT "")
  nfold_add_library(nfold_precompiled ${CMAKE_CURRENT_BINARY_DIR}/precompiled.cpp)
endif()
