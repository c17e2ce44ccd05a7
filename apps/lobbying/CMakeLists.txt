nfold_add_domain(lobbying
  command/options.cpp command/request.cpp command/run.cpp
  ballots.cpp election.cpp numbers.cpp profile.cpp question.cpp tally.cpp
  formats/amounts.cpp formats/arff.cpp formats/columns.cpp formats/dialect.cpp formats/footnotes.cpp
  formats/grid.cpp formats/layout.cpp formats/long.cpp
  formats/summaries.cpp formats/naming.cpp formats/ord.cpp formats/pabulib.cpp
  formats/polis.cpp formats/preflib.cpp formats/read.cpp formats/table.cpp
  formats/vocabulary.cpp formats/voteview.cpp
  report/json.cpp report/plot.cpp report/text.cpp report/wording.cpp
  search/curve.cpp search/essential.cpp search/formulation.cpp search/greedy.cpp search/kinds.cpp
  search/recount.cpp search/search.cpp search/shortfall.cpp search/solve.cpp)
