nfold_add_domain(strings
  command/options.cpp command/run.cpp
  alignment.cpp load.cpp metric.cpp problem.cpp
  formats/blocks.cpp formats/clustal.cpp formats/csp.cpp formats/distance_table.cpp
  formats/fasta.cpp formats/letters.cpp formats/lines.cpp formats/nexus.cpp
  formats/nexus_scanner.cpp formats/phylip.cpp formats/phylip_reading.cpp formats/read.cpp
  formats/specification.cpp formats/stockholm.cpp formats/tidy.cpp
  report/data.cpp report/plot.cpp report/text.cpp report/wording.cpp
  search/clusters.cpp search/direct.cpp search/formulation.cpp search/kinds.cpp search/outliers.cpp
  search/profile.cpp search/radius.cpp search/search.cpp search/state.cpp search/weighing.cpp
  search/windows.cpp)
