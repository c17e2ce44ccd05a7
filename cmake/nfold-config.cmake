# Read by find_package(nfold). The library is static, so its users link what it links.
include(CMakeFindDependencyMacro)
find_dependency(Threads)
find_dependency(fmt)
find_dependency(yaml-cpp)

include(${CMAKE_CURRENT_LIST_DIR}/nfold-targets.cmake)

# nfold::lobbying, nfold::strings and nfold::coloring come too, where their libraries are at hand.
# Naming one under COMPONENTS makes their absence an error that says why.
set(NFOLD_MISSING "an nfold that was built with them")
if(EXISTS ${CMAKE_CURRENT_LIST_DIR}/nfold-domains.cmake)
  include(${CMAKE_CURRENT_LIST_DIR}/find-libraries.cmake)
endif()
if(NOT NFOLD_MISSING)
  include(${CMAKE_CURRENT_LIST_DIR}/nfold-domains.cmake)
endif()

foreach(component IN LISTS nfold_FIND_COMPONENTS)
  if(TARGET nfold::${component})
    set(nfold_${component}_FOUND TRUE)
  elseif(nfold_FIND_REQUIRED_${component})
    set(nfold_FOUND FALSE)
    set(nfold_NOT_FOUND_MESSAGE "There is no nfold::${component}. Missing: ${NFOLD_MISSING}")
  endif()
endforeach()
