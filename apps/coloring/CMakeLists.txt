find_package(Iconv REQUIRED)
find_package(nlohmann_json 3.9 REQUIRED)

set(formats cover_file.cpp detect.cpp dimacs.cpp dot.cpp fixed_file.cpp gexf.cpp gml.cpp graph6.cpp
  graph_file.cpp graphml.cpp json.cpp json_graph.cpp konect.cpp listing.cpp matrix_market.cpp
  metis.cpp pajek.cpp tgf.cpp tokens.cpp xml_encoding.cpp)
set(tables adjacency_reading.cpp adjacency_rows.cpp cell_kinds.cpp cells.cpp columns.cpp counted.cpp
  edge_checks.cpp edge_readings.cpp edge_rows.cpp enrolment.cpp enrolment_grid.cpp
  enrolment_rows.cpp grid_readings.cpp header.cpp heading_words.cpp look_alikes.cpp
  matrix_reading.cpp matrix_rows.cpp matrix_sample.cpp multiline.cpp openings.cpp read_table.cpp
  rows.cpp separator.cpp table.cpp)
list(TRANSFORM formats PREPEND formats/)
list(TRANSFORM tables PREPEND formats/tables/)

nfold_add_domain(coloring ${formats} ${tables}
  command/answer.cpp command/options.cpp command/run.cpp command/subject.cpp
  coloring.cpp graph.cpp instance.cpp question.cpp vertex_names.cpp
  report/names.cpp report/output.cpp report/palette.cpp report/plot.cpp report/reason.cpp
  report/report.cpp)
# By path and not as targets, so that users of the installed library need find neither.
target_include_directories(nfold_coloring SYSTEM PRIVATE ${Iconv_INCLUDE_DIRS}
  $<BUILD_INTERFACE:$<TARGET_PROPERTY:nlohmann_json::nlohmann_json,INTERFACE_INCLUDE_DIRECTORIES>>)
target_link_libraries(nfold_coloring PRIVATE ${Iconv_LIBRARIES})

add_subdirectory(search)
