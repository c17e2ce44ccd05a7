// Pabulib's participatory budgets (.pb): the sections META, PROJECTS and VOTES, each a table with
// semicolons and its own header. A voter says yes to the projects listed, and no to all others.

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "base/text/text.hpp"
#include "lobbying/formats/amounts.hpp"
#include "lobbying/formats/dialect.hpp"
#include "lobbying/formats/headings.hpp"

#include "lobbying/formats/readers.hpp"

namespace nfold::lobbying {
namespace {

constexpr Dialect kDialect{';'};

// A spreadsheet pads the section's title with semicolons.
bool is_title(Cells cells, std::string_view title) {
  return is_one_of(cells[0], {title}) && base::count_filled(cells) == 1;
}

class PabulibReader {
 public:
  PabulibReader(const base::Input& input, const ReadOptions& options)
      : input_(input), options_(options), records_(input.text(), kDialect) {}

  ElectionData read() && {
    read_meta();
    read_projects();
    read_votes();
    compare("num_projects", promised_projects_, projects_.size());
    compare("num_votes", promised_votes_, election_.ballots.rows());

    return std::move(election_);
  }

 private:
  [[nodiscard]] nfold::InputError error(std::string_view message) const {
    return input_.error(records_.line(), message);
  }

  // Moves on, unless to the title of the next section.
  bool next_before(std::string_view title) {
    if (!records_.next_filled()) throw error(fmt::format("the file ends; expected {}", title));
    return !is_title(records_.cells(), title);
  }

  void read_header(std::string_view section) {
    if (!records_.next_filled()) throw input_.empty_error(fmt::format("a header in {}", section));
    headings_.assign(records_.cells().begin(), records_.cells().end());
    while (headings_.back().empty()) headings_.pop_back();
  }

  [[nodiscard]] std::size_t require_column(std::string_view heading) const {
    if (const auto column = base::find_heading(headings_, heading)) return *column;
    throw error(fmt::format("found a header that starts {}; expected a column {} in it",
                            base::quote(headings_[0]), base::quote(heading)));
  }

  // A row may leave off empty cells at its end, but not one that is needed.
  [[nodiscard]] std::string_view cell(std::size_t column) const {
    const Cells cells = records_.cells();
    if (column < cells.size()) return cells[column];
    throw error(fmt::format("found {} in the row of {}; expected {}",
                            base::counted(cells.size(), "cell"), base::quote(cells[0]),
                            headings_.size()));
  }

  void read_meta() {
    while (next_before("PROJECTS")) {
      const Cells cells = records_.cells();
      if (cells.size() < 2) continue;
      if (is_one_of(cells[0], {"num_projects"})) promised_projects_ = base::parse_integer(cells[1]);
      if (is_one_of(cells[0], {"num_votes"})) promised_votes_ = base::parse_integer(cells[1]);
      if (is_one_of(cells[0], {"vote_type"}) &&
          is_one_of(cells[1], {"ordinal", "cumulative", "scoring"})) {
        election_.reading.warnings.push_back(fmt::format(
            "vote_type is {}: every listed project counts as yes, whatever its rank or points",
            cells[1]));
      }
    }
  }

  void read_projects() {
    read_header("PROJECTS");
    const std::size_t id_column = require_column("project_id");
    const std::optional<std::size_t> name_column = base::find_heading(headings_, "name");
    while (next_before("VOTES")) {
      const std::string_view id = cell(id_column);
      if (id.empty() || projects_.find(id)) {
        throw error(fmt::format("found project {}; expected a new id", base::quote(id)));
      }
      projects_.insert(id);
      const bool named = name_column && *name_column < records_.cells().size();
      election_.issue_names.push_back(named ? cell(*name_column) : "");
    }
    election_.issue_ids = projects_.labels();
    election_.ballots = Ballots(projects_.size());
  }

  void read_votes() {
    read_header("VOTES");
    const std::size_t vote_column = require_column("vote");
    const std::optional<std::size_t> id_column = base::find_heading(headings_, "voter_id");
    if (!options_.weight_column && base::find_heading(headings_, "weight")) {
      election_.reading.warnings.emplace_back(
          "each ballot counts once; --weight-column weight uses the file's weights");
    }
    AmountColumns amounts(input_, options_, headings_, headings_.size(), kDialect.delimiter);
    Reading& reading = election_.reading;
    reading.header_line = records_.line();
    reading.headings = headings_;
    for (std::size_t column = 0; column < headings_.size(); ++column) {
      reading.roles.push_back(amounts.contains(column) ? amounts.role_of(column) : "ignored");
    }
    reading.roles[vote_column] = "approved projects";
    if (id_column) reading.roles[*id_column] = "voters";
    election_.ballots.reserve(1 + std::ranges::count(records_.rest(), '\n'));
    while (records_.next_filled()) {
      const Cells cells = records_.cells();
      if (cells.size() > headings_.size() &&
          base::count_filled(cells.subspan(headings_.size())) > 0) {
        throw error(fmt::format("found {} cells in the row of {}; expected {}", cells.size(),
                                base::quote(cells[0]), headings_.size()));
      }
      read_ballot(cell(vote_column));
      if (id_column) election_.voter_ids.push_back(cell(*id_column));
      amounts.add(cells, records_.line());
    }
    std::move(amounts).finish(election_);
  }

  void read_ballot(std::string_view list) {
    const std::size_t row = election_.ballots.add_row(Vote::no);
    while (!list.empty()) {
      const std::size_t end = std::min(list.find(','), list.size());
      const std::string_view id = base::trim(list.substr(0, end));
      list.remove_prefix(std::min(end + 1, list.size()));
      if (id.empty()) continue;
      const std::optional<std::uint32_t> project = projects_.find(id);
      if (!project) {
        throw error(
            fmt::format("found a vote for {}; expected an id from PROJECTS", base::quote(id)));
      }
      election_.ballots.set(row, *project, Vote::yes);
    }
  }

  void compare(std::string_view key, std::optional<std::int64_t> promised, std::size_t found) {
    if (!promised || std::cmp_equal(*promised, found)) return;
    election_.reading.warnings.push_back(
        fmt::format("{} is {}, but the file lists {}", key, *promised, found));
  }

  const base::Input& input_;
  const ReadOptions& options_;
  Records records_;
  std::vector<std::string> headings_;  // Of the current section.
  LabelSet projects_;
  std::optional<std::int64_t> promised_projects_;
  std::optional<std::int64_t> promised_votes_;
  ElectionData election_;
};

}  // namespace

bool is_pabulib(const base::Input& input) {
  Records records(input.text(), kDialect);
  if (!records.next_filled()) return false;
  if (is_title(records.cells(), "PROJECTS")) {
    return records.next_filled() && is_one_of(records.cells()[0], {"project_id"});
  }
  return is_title(records.cells(), "META") && records.next_filled() &&
         (is_one_of(records.cells()[0], {"key"}) ||
          input.text().find("\nPROJECTS") != std::string_view::npos);
}

ElectionData read_pabulib(const base::Input& input, const ReadOptions& options) {
  return PabulibReader(input, options).read();
}

}  // namespace nfold::lobbying
