// Runs nfold-lobbying's parts on a text and on options as a user would type them.
#pragma once

#include <string>
#include <vector>

#include "lobbying/command/command.hpp"
#include "lobbying/formats/read.hpp"
#include "support/fixtures.hpp"
#include "support/run_tool.hpp"

namespace nfold::lobbying::test {

using Words = std::vector<std::string>;

inline Arguments parse_words(const std::string& file, Words options) {
  options.push_back(file);
  return support::parse_words<Arguments>(options);
}

inline ElectionData read_text(const std::string& text, const Words& options = {}) {
  return read_election(base::Input("votes", text), parse_words("votes", options).reading);
}

// A letter a vote and a word a row: y, n, a for an abstention, - for a voter who is not eligible.
inline std::string spell(const ElectionData& election) {
  std::string text;
  for (std::size_t row = 0; row < election.ballots.rows(); ++row) {
    if (row > 0) text += ' ';
    for (std::size_t issue = 0; issue < election.ballots.issues(); ++issue) {
      text += "nya-"[static_cast<int>(election.ballots.at(row, issue))];
    }
  }
  return text;
}

inline std::string votes_in(const std::string& text, const Words& options = {}) {
  return spell(read_text(text, options));
}

inline std::string refusal_of(const std::string& text, const Words& options = {}) {
  return support::refusal([&] { read_text(text, options); });
}

inline Words list(const Labels& labels) {
  Words words;
  for (std::size_t index = 0; index < labels.size(); ++index) words.emplace_back(labels[index]);
  return words;
}

}  // namespace nfold::lobbying::test
