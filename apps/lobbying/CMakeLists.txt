nfold_add_domain(lobbying
  command/options.cpp command/request.cpp command/run.cpp command/subject.cpp
  ballots.cpp election.cpp numbers.cpp profile.cpp question.cpp tally.cpp
  formats/amounts.cpp formats/arff.cpp formats/categories.cpp formats/columns.cpp formats/dialect.cpp
  formats/footnotes.cpp formats/grid.cpp formats/inspect.cpp formats/keys.cpp formats/languages.cpp
  formats/layout.cpp formats/lexicon.cpp formats/long.cpp formats/long_readings.cpp
  formats/given_columns.cpp formats/naming.cpp formats/ord.cpp
  formats/orientation.cpp formats/pabulib.cpp formats/polis.cpp formats/preflib.cpp formats/read.cpp
  formats/shapes.cpp formats/subheadings.cpp formats/summaries.cpp formats/survey.cpp
  formats/table.cpp formats/themes.cpp formats/vocabulary.cpp formats/voteview.cpp
  report/campaign.cpp report/curve_plot.cpp report/curve_table.cpp report/json.cpp report/plan.cpp
  report/plot.cpp report/text.cpp report/wording.cpp
  search/curve.cpp search/essential.cpp search/formulation.cpp search/greedy.cpp search/kinds.cpp
  search/recount.cpp search/search.cpp search/shortfall.cpp search/solve.cpp)
