#include "lobbying/formats/shapes.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "base/core/hashing.hpp"
#include "base/tables/readings.hpp"
#include "base/text/text.hpp"
#include "lobbying/formats/headings.hpp"
#include "lobbying/formats/languages.hpp"
#include "lobbying/formats/lexicon.hpp"
#include "lobbying/formats/long_readings.hpp"
#include "lobbying/formats/orientation.hpp"
#include "lobbying/formats/readers.hpp"
#include "lobbying/formats/summaries.hpp"
#include "lobbying/formats/themes.hpp"

namespace nfold::lobbying {
namespace {

// Each costs a pass over the file, and a line of the refusal.
constexpr std::size_t kMostLongReadings = 6;

base::Gist gist_of(const ElectionData& election) {
  const Ballots& ballots = election.ballots;
  base::Gist gist{fmt::format("{} and {}", base::counted(ballots.rows(), "voter"),
                              base::counted(ballots.issues(), "issue"))};
  for (std::size_t row = 0; row < ballots.rows(); ++row) {
    for (std::size_t issue = 0; issue < ballots.issues(); ++issue) {
      gist.digest = base::mix_hash(gist.digest, static_cast<Word>(ballots.at(row, issue)) + 1);
    }
  }
  return gist;
}

// As an option takes them: by a heading that needs no quotes, or else by number.
std::string spell_columns(const Layout& layout, const std::vector<std::size_t>& columns) {
  const auto is_plain = [](char c) {
    return base::is_alphabetic(c) || base::is_digit(c) || c == '_';
  };
  std::vector<std::string> names;
  for (const std::size_t column : columns) {
    const std::string heading = layout.headings.empty() ? "" : layout.headings[column];
    const bool usable = !heading.empty() && std::ranges::all_of(heading, is_plain) &&
                        std::ranges::count(layout.headings, heading) == 1;
    names.push_back(usable ? heading : std::to_string(column + 1));
  }
  return base::join(names, ",");
}

// A long table's header is known by its words, whatever stands above it.
std::optional<Layout> layout_under_long_header(const Sample& sample) {
  constexpr std::size_t kRowsTried = 12;
  constexpr std::size_t kWidest = 100;
  for (const SampleRow& row :
       std::span(sample.rows).first(std::min(kRowsTried, sample.rows.size()))) {
    const auto has = [&](Theme first, Theme second) {
      return std::ranges::any_of(row.cells, [&](const std::string& cell) {
        const Hint hint = hint_of(cell);
        return hint.is_whole && (hint.theme == first || hint.theme == second);
      });
    };
    const auto heads_votes = [](const std::string& cell) { return vote_rank(cell).has_value(); };
    if (row.cells.size() <= kWidest && row.cells.size() + 1 != sample.width &&
        std::ranges::any_of(row.cells, heads_votes) && has(Theme::voter, Theme::id) &&
        has(Theme::issue, Theme::variable)) {
      return layout_under_header({sample.dialect, {row}, row.cells.size()});
    }
  }
  return std::nullopt;
}

// Some parliaments give each answer a column of its own, with a 1 for those who chose it. A tally
// does so too, with a row for each issue.
void refuse_columns_of_answers(const base::Input& input, const ElectionData& election,
                               bool is_turned) {
  constexpr std::size_t kMostAnswers = 8;  // Yes, no, and the ways not to vote.
  const Reading& reading = election.reading;
  const std::vector<std::size_t>& columns = reading.vote_columns;
  if (reading.format != "table" || reading.headings.empty() || columns.size() > kMostAnswers)
    return;
  const auto check = [&](const UsualWords& usual) {
    const Vocabulary words(usual, ReadOptions{});
    const auto answer_of = [&](const std::string& title) {
      return title.size() > 1 && base::is_alphabetic(title[0]) ? words.find(title) : std::nullopt;
    };
    const auto yes = std::ranges::find(reading.headings, std::optional(Vote::yes), answer_of);
    const auto no = std::ranges::find(reading.headings, std::optional(Vote::no), answer_of);
    if (std::max(yes, no) == reading.headings.end()) return;
    const auto issue_of = [&](auto heading) -> std::size_t {
      const std::size_t column = heading - reading.headings.begin();
      return std::ranges::find(columns, column) - columns.begin();
    };
    const std::size_t answers = std::ranges::count_if(columns, [&](std::size_t column) {
      return answer_of(reading.headings[column]) || is_outcome_label(reading.headings[column]);
    });
    if (std::max(issue_of(yes), issue_of(no)) == columns.size()) {
      if (answers < columns.size()) return;  // Counts beside the votes themselves.
    } else if (!is_turned && answers == 2) {
      const Ballots& ballots = election.ballots;
      for (std::size_t row = 0; row < ballots.rows(); ++row) {
        if (ballots.at(row, issue_of(yes)) == Vote::yes &&
            ballots.at(row, issue_of(no)) == Vote::yes)
          return;
      }
    }
    throw input.error(fmt::format(
        "the columns {} and {} seem to be the answers to one question; expected one column for "
        "each issue, with each voter's vote in it (if they are issues, give --format table; if "
        "they are votes, --header no)",
        base::quote(*yes), base::quote(*no)));
  };
  check(kTableWords);
  for (const LexiconEntry& entry : lexicon()) check(entry.words());
}

class Shapes {
 public:
  // If `whole`, it judges a long table's columns by all rows.
  Shapes(const base::Input& input, const ReadOptions& options, bool whole)
      : input_(input),
        options_(options),
        words_(kTableWords, options),
        sample_(sample_by_best_delimiter(input, words_)),
        language_(find_language(sample_.rows, words_, options)) {
    if (!language_.title.empty()) {
      words_ = Vocabulary(language_.words, options);
      sample_ = sample_by_best_delimiter(input, words_);
    }
    spread_one_word_rows(input, words_, sample_);
    layout_ = find_layout(input, sample_, words_, options);
    if (options.format != "long") add_wide();
    if (options.format != "table") add_long(whole);
    if (options.format.empty() && !options.transpose && candidates_.size() == 1)
      weigh_orientation();
  }
  Shapes(const Shapes&) = delete;
  Shapes& operator=(const Shapes&) = delete;
  ~Shapes() = default;

  // Nothing if the rest of the file refutes what its first rows suggested.
  [[nodiscard]] std::optional<ElectionData> read() const {
    const std::size_t chosen = base::choose_reading(input_, candidates_);
    std::optional<ElectionData> election = readers_[chosen]();
    if (!election) return election;
    if (options_.format.empty())
      refuse_columns_of_answers(input_, *election, options_.transpose || chosen > 0);
    language_.describe(election->reading);
    return election;
  }

  [[nodiscard]] std::vector<base::Inspection::Alternative> others() && {
    const std::size_t chosen = base::choose_reading(input_, candidates_);
    if (chosen == 0 && options_.format != "long") {
      ReadOptions other = options_;
      other.header = layout_.headings.empty();
      if (!options_.header) {
        add_table({*other.header ? "a table with a header" : "a table without a header",
                   *other.header ? "--header yes" : "--header no"},
                  other);
      }
      if (!options_.transpose) add_turned({});
    }
    return base::other_readings(candidates_, chosen);
  }

 private:
  using Reader = std::function<std::optional<ElectionData>()>;

  void add(base::Candidate candidate, Reader reader) {
    candidate.read = [this, reader] {
      const std::optional<ElectionData> election = reader();
      if (!election) throw input_.error("a voter has two rows for an issue");
      return gist_of(*election);
    };
    candidates_.push_back(std::move(candidate));
    readers_.push_back(std::move(reader));
  }

  void add_wide() {
    add({.title = "a row for each voter", .option = "--format table", .is_default = true},
        [this] { return read_table(input_, layout_, words_, options_); });
  }

  void add_table(base::Candidate candidate, const ReadOptions& options,
                 const std::string& warning = {}) {
    add(std::move(candidate), [this, options, warning] {
      ElectionData election =
          read_table(input_, find_layout(input_, sample_, words_, options), words_, options);
      if (!warning.empty()) election.reading.warnings.push_back(warning);
      return election;
    });
  }

  void add_turned(const std::vector<std::string>& evidence) {
    ReadOptions turned = options_;
    turned.transpose = true;
    add_table({"a row for each issue", "--transpose", evidence}, turned,
              fmt::format("read a row for each issue, as {}; --transpose confirms that, and "
                          "--format table reads a row for each voter",
                          base::join(evidence, " and ")));
  }

  void weigh_orientation() {
    Orientation signs = find_orientation(sample_, layout_, options_);
    if (signs.rows_are_issues.empty()) return;
    candidates_[0].evidence = std::move(signs.rows_are_voters);
    add_turned(signs.rows_are_issues);
  }

  void add_long(bool whole) {
    const bool is_told = options_.format == "long";
    if (sample_.dialect.spread_last && !is_told) return;
    long_layout_ = options_.header == false ? std::nullopt : layout_under_long_header(sample_);
    if (long_layout_) long_layout_->likely_votes = layout_.likely_votes;
    // These options say that the user takes it for wide, so only plain headings can object.
    if (!is_told && !long_layout_ && (options_.transpose || !options_.ignore_columns.empty()))
      return;
    if (!long_layout_) long_layout_ = layout_;
    const bool has_totals = drop_closing_totals(*long_layout_);
    const Layout& layout = *long_layout_;
    LongReadings readings = find_long_readings(input_, layout, words_, options_, whole);
    if (is_told) settle_long_columns(input_, layout, options_, readings);
    if (readings.columns.empty()) return;
    if (!is_told) {
      candidates_[0].is_default = readings.names_rows;
      if (readings.names_rows) candidates_[0].evidence = {"a column names each row"};
    }
    readings.columns.resize(std::min(readings.columns.size(), kMostLongReadings));
    for (const LongColumns& columns : readings.columns) {
      const std::string option =
          fmt::format("--voter-column {} --issue-column {} --vote-column {}",
                      spell_columns(layout, columns.voter), spell_columns(layout, columns.issue),
                      spell_columns(layout, {columns.vote}));
      add({"a row for each vote", option, std::vector<std::string>(readings.support, "a heading")},
          [this, &layout, columns, has_totals] {
            auto election = read_long(input_, layout, words_, columns, options_);
            if (election && has_totals)
              election->reading.notes.emplace_back("last row skipped as totals");
            return election;
          });
    }
  }

  const base::Input& input_;
  const ReadOptions& options_;
  Vocabulary words_;
  Sample sample_;
  Language language_;
  Layout layout_;
  std::optional<Layout> long_layout_;
  std::vector<base::Candidate> candidates_;
  std::vector<Reader> readers_;  // One for each candidate.
};

}  // namespace

ElectionData read_delimited(const base::Input& input, const ReadOptions& options) {
  for (bool whole = false;; whole = true) {
    if (auto election = Shapes(input, options, whole).read()) return std::move(*election);
  }
}

std::vector<base::Inspection::Alternative> other_shapes(const base::Input& input,
                                                        const ReadOptions& options) {
  return Shapes(input, options, true).others();
}

}  // namespace nfold::lobbying
