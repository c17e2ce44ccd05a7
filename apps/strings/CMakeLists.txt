nfold_add_domain(strings
  alignment.cpp degeneracy.cpp metric.cpp problem.cpp question.cpp ready_tables.cpp verify.cpp
  command/load.cpp command/options.cpp command/run.cpp command/subject.cpp command/values.cpp
  formats/annotations.cpp formats/archives.cpp formats/cells.cpp formats/clustal.cpp
  formats/column.cpp formats/csp.cpp formats/distance_table.cpp formats/dots.cpp formats/draft.cpp
  formats/fasta.cpp formats/genomes.cpp formats/letters.cpp formats/long.cpp formats/matrix.cpp
  formats/matrix_rows.cpp formats/mega.cpp formats/msf.cpp formats/named.cpp formats/nexus.cpp
  formats/nexus_scanner.cpp formats/nexus_symbols.cpp formats/phylip.cpp formats/phylip_reading.cpp
  formats/pir.cpp formats/read.cpp formats/sheet.cpp formats/specification.cpp formats/stockholm.cpp
  formats/tidy.cpp
  report/data.cpp report/figure.cpp report/map.cpp report/plot.cpp report/text.cpp
  report/wording.cpp
  search/clusters.cpp search/codes.cpp search/core.cpp search/direct.cpp search/formulation.cpp
  search/kinds.cpp search/model.cpp search/motif_tree.cpp search/neighborhood.cpp search/notes.cpp
  search/outliers.cpp search/picks.cpp search/polish.cpp search/profile.cpp search/radius.cpp
  search/sharing.cpp search/sites.cpp
  search/solve.cpp search/state.cpp search/substring.cpp search/ties.cpp search/weighing.cpp
  search/window_bounds.cpp search/windows.cpp)
