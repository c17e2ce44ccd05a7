# What `cmake --install` copies: the libraries with their CMake package, the programs and the manual.

include(CMakePackageConfigHelpers)

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/nfold)
install(TARGETS nfold EXPORT nfold-targets INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(DIRECTORY libnfold/include/nfold TYPE INCLUDE)
install(EXPORT nfold-targets NAMESPACE nfold:: DESTINATION ${package_folder})
write_basic_package_version_file(nfold-config-version.cmake COMPATIBILITY SameMajorVersion)
install(FILES cmake/nfold-config.cmake ${PROJECT_BINARY_DIR}/nfold-config-version.cmake
  DESTINATION ${package_folder})

# In an export set of their own, so that a user of libnfold alone needs none of their libraries.
if(NFOLD_DOMAINS)
  foreach(name base ${NFOLD_DOMAINS})
    install(TARGETS nfold_${name} EXPORT nfold-domains)
    install(DIRECTORY $<TARGET_PROPERTY:nfold_${name},SOURCE_DIR>/include/nfold TYPE INCLUDE)
  endforeach()
  install(EXPORT nfold-domains NAMESPACE nfold:: DESTINATION ${package_folder})
  install(FILES cmake/find-libraries.cmake DESTINATION ${package_folder})
endif()

if(NFOLD_BUILD_TOOLS)
  install(TARGETS ${NFOLD_PROGRAMS})
  install(FILES README.md CONTRIBUTING.md TYPE DOC)
  install(DIRECTORY docs examples TYPE DOC)
  # The man pages come from running the programs.
  if(NOT CMAKE_CROSSCOMPILING)
    add_subdirectory(man)
  endif()
endif()
