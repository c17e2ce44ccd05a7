# `cmake --build build --target package` writes build/nfold_VERSION_ARCHITECTURE.deb.

set(CPACK_GENERATOR DEB)
set(CPACK_SOURCE_GENERATOR "")
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT "The nfold developers" CACHE STRING "Maintainer of the package")
set(CPACK_PACKAGE_DESCRIPTION
"nfold-lobbying, nfold-strings and nfold-coloring solve lobbying, closest string
and equitable coloring problems from their usual files. nfold-solve takes a
program in YAML, and nfold-check checks a certificate.
The C++ libraries are included, with a CMake package.")
set(CPACK_VERBATIM_VARIABLES ON)

set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION math)
# dpkg-shlibdeps finds what the programs need. The rest is what nfold-config.cmake looks for.
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS
  "libexpat1-dev, libfmt-dev, libminizip-dev, libutf8proc-dev, libyaml-cpp-dev, zlib1g-dev")

include(CPack)
