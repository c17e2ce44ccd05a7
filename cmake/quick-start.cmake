# Links the programs' libraries statically, where their archives are installed. Loading the shared
# ones takes longer than solving a small input does. The C library stays shared, as iconv needs that.

add_library(nfold_quick_start INTERFACE)
# The sanitizers bring a shared C++ library of their own choice.
if(NOT NFOLD_QUICK_START OR NOT CMAKE_SYSTEM_NAME STREQUAL "Linux" OR CMAKE_CXX_FLAGS MATCHES "sanitize")
  return()
endif()

# The archives come first and whole, which leaves the shared forms that our libraries name unneeded.
target_link_options(nfold_quick_start INTERFACE LINKER:--as-needed LINKER:--gc-sections)
foreach(library yaml-cpp expat minizip utf8proc z)
  find_library(NFOLD_${library}_ARCHIVE lib${library}.a)
  if(NFOLD_${library}_ARCHIVE)
    target_link_options(nfold_quick_start INTERFACE
      "LINKER:--whole-archive,${NFOLD_${library}_ARCHIVE},--no-whole-archive")
  endif()
endforeach()

# Debian has no archive of fmt. A shared fmt or yaml-cpp would load the shared C++ library after all.
execute_process(COMMAND ${CMAKE_CXX_COMPILER} -print-file-name=libstdc++.a
  OUTPUT_VARIABLE cxx_archive OUTPUT_STRIP_TRAILING_WHITESPACE)
if(fmt_VERSION MATCHES "^9\\." AND NFOLD_yaml-cpp_ARCHIVE AND EXISTS "${cxx_archive}")
  add_library(nfold_fmt OBJECT ${CMAKE_CURRENT_LIST_DIR}/fmt.cpp)
  target_link_libraries(nfold_fmt PRIVATE fmt::fmt)
  target_link_libraries(nfold_quick_start INTERFACE $<TARGET_OBJECTS:nfold_fmt>)
  target_link_options(nfold_quick_start INTERFACE -static-libstdc++ -static-libgcc)
endif()
