nfold_add_domain(coloring
  command/answer.cpp command/options.cpp command/run.cpp
  coloring.cpp graph.cpp instance.cpp question.cpp vertex_names.cpp
  formats/cells.cpp formats/cover_file.cpp formats/detect.cpp formats/dimacs.cpp formats/dot.cpp
  formats/edge_layout.cpp formats/edge_list.cpp formats/gml.cpp formats/graph6.cpp
  formats/graph_file.cpp formats/graphml.cpp formats/konect.cpp formats/look_alikes.cpp
  formats/matrix_market.cpp formats/metis.cpp formats/readers.cpp formats/tokens.cpp
  report/names.cpp report/output.cpp report/palette.cpp report/plot.cpp report/reason.cpp
  report/report.cpp)
target_link_libraries(nfold_coloring PRIVATE EXPAT::EXPAT)

add_subdirectory(search)
