# What `cmake --install` copies: the library with its CMake package, the programs and the manual.

include(CMakePackageConfigHelpers)

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/nfold)
install(TARGETS nfold EXPORT nfold-targets INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(DIRECTORY libnfold/include/nfold TYPE INCLUDE)
install(EXPORT nfold-targets NAMESPACE nfold:: DESTINATION ${package_folder})
write_basic_package_version_file(nfold-config-version.cmake COMPATIBILITY SameMajorVersion)
install(FILES cmake/nfold-config.cmake ${PROJECT_BINARY_DIR}/nfold-config-version.cmake
  DESTINATION ${package_folder})

if(NFOLD_BUILD_TOOLS)
  install(TARGETS ${NFOLD_PROGRAMS})
  install(FILES README.md TYPE DOC)
  install(DIRECTORY docs examples TYPE DOC)
  # The man pages come from running the programs.
  if(NOT CMAKE_CROSSCOMPILING)
    add_subdirectory(man)
  endif()
endif()
