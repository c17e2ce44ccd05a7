find_package(Boost 1.74 REQUIRED)

target_sources(nfold_coloring PRIVATE
  annealing.cpp bounds.cpp class_mix.cpp class_pricing.cpp clique.cpp clique_classes.cpp
  enumeration.cpp exact_search.cpp formulation.cpp greedy.cpp mycielski.cpp
  open_range.cpp partial_coloring.cpp portfolio.cpp scheduler.cpp solve.cpp tabu.cpp
  transport.cpp twins.cpp vertex_cover.cpp)
target_include_directories(nfold_coloring SYSTEM PRIVATE ${Boost_INCLUDE_DIRS})
# Boost.Graph 1.74 includes headers that Boost itself has deprecated.
target_compile_definitions(nfold_coloring PRIVATE BOOST_ALLOW_DEPRECATED_HEADERS)
