find_package(Boost 1.74 REQUIRED)

target_sources(nfold_coloring PRIVATE
  open_range.cpp portfolio.cpp problem.cpp program_of.cpp scheduler.cpp solve.cpp
  bounds/bounds.cpp bounds/class_mix.cpp bounds/class_pricing.cpp bounds/clique.cpp
  bounds/clique_classes.cpp bounds/clique_walk.cpp bounds/multipartite.cpp bounds/mycielski.cpp
  cover/twins.cpp cover/vertex_cover.cpp
  exact/components.cpp exact/enumeration.cpp exact/exact_search.cpp exact/formulation.cpp
  exact/partial_coloring.cpp exact/shared_search.cpp exact/transport.cpp
  heuristics/cover_annealing.cpp heuristics/dense_annealing.cpp heuristics/ejection.cpp
  heuristics/greedy.cpp heuristics/move_kernels.cpp)
target_include_directories(nfold_coloring SYSTEM PRIVATE ${Boost_INCLUDE_DIRS})
# Boost.Graph 1.74 includes headers that Boost itself has deprecated.
target_compile_definitions(nfold_coloring PRIVATE BOOST_ALLOW_DEPRECATED_HEADERS)
