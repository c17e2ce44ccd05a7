find_package(Boost 1.74 REQUIRED)
find_package(EXPAT REQUIRED)

add_library(nfold_coloring
  annealing.cpp arguments.cpp bounds.cpp class_mix.cpp class_pricing.cpp clique.cpp clique_classes.cpp
  coloring.cpp enumeration.cpp exact_search.cpp formulation.cpp graph.cpp greedy.cpp mycielski.cpp
  open_range.cpp partial_coloring.cpp portfolio.cpp run.cpp scheduler.cpp solve.cpp tabu.cpp
  transport.cpp twins.cpp vertex_cover.cpp
  formats/cells.cpp formats/cover_file.cpp formats/detect.cpp formats/dimacs.cpp formats/dot.cpp
  formats/edge_layout.cpp formats/edge_list.cpp formats/gml.cpp formats/graph6.cpp
  formats/graph_file.cpp formats/graphml.cpp formats/konect.cpp formats/look_alikes.cpp
  formats/matrix_market.cpp formats/metis.cpp formats/readers.cpp formats/tokens.cpp
  formats/vertex_names.cpp
  report/output.cpp report/palette.cpp report/plot.cpp report/report.cpp)
target_link_libraries(nfold_coloring
  PUBLIC nfold_common PRIVATE Boost::boost EXPAT::EXPAT Threads::Threads)
# Boost.Graph 1.74 includes headers that Boost itself has deprecated.
target_compile_definitions(nfold_coloring PRIVATE BOOST_ALLOW_DEPRECATED_HEADERS)

add_executable(nfold-coloring main.cpp)
target_link_libraries(nfold-coloring PRIVATE nfold_coloring)
