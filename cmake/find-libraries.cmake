# Finds what the three domains' libraries link beyond libnfold, for nfold's own build and for
# find_package(nfold). NFOLD_MISSING lists what is not there.

set(NFOLD_MISSING "")
foreach(package ZLIB EXPAT)
  find_package(${package} QUIET)
  if(NOT ${package}_FOUND)
    list(APPEND NFOLD_MISSING ${package})
  endif()
endforeach()

# Debian ships these two without a CMake package.
foreach(library_and_header "utf8proc;utf8proc.h" "minizip;minizip/unzip.h")
  list(GET library_and_header 0 library)
  list(GET library_and_header 1 header)
  find_library(NFOLD_${library}_LIBRARY ${library})
  find_path(NFOLD_${library}_INCLUDE_DIR ${header})
  if(NOT NFOLD_${library}_LIBRARY OR NOT NFOLD_${library}_INCLUDE_DIR)
    list(APPEND NFOLD_MISSING ${library})
  elseif(NOT TARGET nfold_needs::${library})
    add_library(nfold_needs::${library} UNKNOWN IMPORTED)
    set_target_properties(nfold_needs::${library} PROPERTIES
      IMPORTED_LOCATION ${NFOLD_${library}_LIBRARY}
      INTERFACE_INCLUDE_DIRECTORIES ${NFOLD_${library}_INCLUDE_DIR})
  endif()
endforeach()
