# Read by find_package(nfold). The library is static, so its users link what it links.
include(CMakeFindDependencyMacro)
find_dependency(Threads)
find_dependency(fmt)
find_dependency(yaml-cpp)

include(${CMAKE_CURRENT_LIST_DIR}/nfold-targets.cmake)
