// Weka's ARFF: declared attributes, then rows that follow the rules of a table.

#include <fmt/core.h>

#include <utility>

#include "base/text/text.hpp"
#include "lobbying/formats/amounts.hpp"
#include "lobbying/formats/grid.hpp"
#include "lobbying/formats/languages.hpp"
#include "lobbying/formats/readers.hpp"

namespace nfold::lobbying {
namespace {

// Enough to tell the language of the votes.
constexpr std::size_t kSampleCells = 10'000;
constexpr Dialect kCommas{.delimiter = ',', .backslashes = true};
constexpr Dialect kBlanks{.delimiter = Dialect::kBlanks, .backslashes = true};

// The first of these letters that stands outside quotes.
std::size_t find_unquoted(std::string_view text, std::string_view letters) {
  char quote = 0;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const char letter = text[at];
    if (quote != 0) {
      if (letter == quote) quote = 0;
      if (letter == '\\') ++at;
    } else if (letter == '\'' || letter == '"') {
      quote = letter;
    } else if (letters.find(letter) != std::string_view::npos) {
      return at;
    }
  }
  return text.size();
}

// Moves on to the next line with more than a comment, and returns that part; empty at the end.
std::string_view next_statement(base::Lines& lines) {
  while (lines.next_filled()) {
    const std::string_view line = lines.line();
    const std::string_view statement = base::trim(line.substr(0, find_unquoted(line, "%")));
    if (!statement.empty()) return statement;
  }
  return {};
}

std::string unquoted(std::string_view text) {
  Records records(text, kCommas);
  return records.next() ? std::string(records.cells()[0]) : std::string();
}

struct Attributes {
  std::vector<std::string> names;
  std::vector<std::string> omitted;  // What a sparse row means by leaving the cell out.
};

void declare(const base::Lines& lines, std::string_view text, Attributes& attributes) {
  const std::size_t name_end = find_unquoted(text, " \t{");
  const std::string_view type = base::trim(text.substr(name_end));
  if (name_end == 0 || type.empty() || type.starts_with('{') != type.ends_with('}')) {
    throw lines.unexpected(lines.line(), "@attribute NAME TYPE, with a type such as {n,y}");
  }
  attributes.names.push_back(unquoted(text.substr(0, name_end)));
  if (type.starts_with('{')) {
    attributes.omitted.push_back(unquoted(type.substr(1, type.size() - 2)));
  } else {
    const bool textual = base::starts_with_ignoring_case(type, "string") ||
                         base::starts_with_ignoring_case(type, "date");
    attributes.omitted.emplace_back(textual ? "" : "0");
  }
}

// Leaves `lines` on @data.
Attributes read_declarations(base::Lines& lines) {
  Attributes attributes;
  for (auto text = next_statement(lines); !text.empty(); text = next_statement(lines)) {
    const std::string keyword = base::to_lower(base::take_word(text));
    if (keyword == "@data" && !attributes.names.empty()) return attributes;
    if (keyword == "@attribute") {
      declare(lines, base::trim(text), attributes);
    } else if (keyword != "@relation") {
      throw lines.unexpected(lines.line(), "@attribute, or after those @data");
    }
  }
  throw lines.input().empty_error("@data and a row for each voter");
}

// From `{3 y, 7 n}`.
std::vector<std::string> expand_sparse(const base::Lines& lines, std::string_view text,
                                       const Attributes& attributes) {
  const std::size_t close = find_unquoted(text, "}");
  if (close + 1 != text.size()) throw lines.unexpected(text, "a row that ends at its first }");
  std::vector<std::string> cells = attributes.omitted;
  std::vector<bool> seen(cells.size());
  for (text = base::trim(text.substr(1, close - 1)); !text.empty();) {
    const std::string_view entry = text.substr(0, find_unquoted(text, ","));
    text.remove_prefix(std::min(entry.size() + 1, text.size()));
    std::string_view value = entry;
    const std::int64_t index = base::parse_integer(base::take_word(value)).value_or(-1);
    if (index < 0 || std::cmp_greater_equal(index, cells.size()) || seen[index] ||
        base::trim(value).empty()) {
      throw lines.unexpected(
          entry, fmt::format("a new index from 0 to {}, and a value", cells.size() - 1));
    }
    seen[index] = true;
    cells[index] = unquoted(value);
  }
  return cells;
}

// Removes the weight from a row that ends in `, {3}`, and returns it; empty if there is none.
std::string_view take_weight(std::string_view& row) {
  const std::size_t open = row.ends_with('}') ? row.rfind('{') : 0;
  if (open == 0 || open == std::string_view::npos) return {};
  const std::string_view weight = base::trim(row.substr(open + 1, row.size() - open - 2));
  const std::string_view rest = base::trim(row.substr(0, open));
  const bool is_apart = rest.ends_with(',') || base::is_blank(row[open - 1]);
  if (weight.empty() || !is_apart || weight.find_first_of("'\"}") != std::string_view::npos ||
      (row.starts_with('{') && find_unquoted(rest, "}") == rest.size())) {
    return {};
  }
  row = base::trim(rest.substr(0, rest.size() - (rest.ends_with(',') ? 1 : 0)));
  return weight;
}

// A row without a weight has the weight 1.
Amounts read_weights(base::Lines lines) {
  AmountColumn weights(lines.input(), "the rows' braces", '.', ',');
  for (auto text = next_statement(lines); !text.empty(); text = next_statement(lines)) {
    const std::string_view weight = take_weight(text);
    weights.add(weight.empty() ? "1" : weight, lines.number());
  }
  return std::move(weights).finish();
}

// Returns whether some visited row has a weight.
bool scan_data(base::Lines lines, const Attributes& attributes, const RowVisitor& visit) {
  const std::size_t width = attributes.names.size();
  bool has_weights = false;
  for (auto text = next_statement(lines); !text.empty(); text = next_statement(lines)) {
    has_weights |= !take_weight(text).empty();
    if (text.starts_with('{')) {
      const std::vector<std::string> cells = expand_sparse(lines, text, attributes);
      if (!visit(std::vector<std::string_view>(cells.begin(), cells.end()), lines.number())) break;
      continue;
    }
    const bool has_commas = width == 1 || find_unquoted(text, ",") < text.size();
    Records records(text, has_commas ? kCommas : kBlanks);
    records.next();
    if (records.cells().size() != width) {
      throw lines.unexpected(
          text, fmt::format("{}, one for each attribute, not {}", base::counted(width, "cell"),
                            records.cells().size()));
    }
    if (!visit(records.cells(), lines.number())) break;
  }
  return has_weights;
}

}  // namespace

bool is_arff(const base::Input& input) {
  base::Lines lines(input);
  return base::starts_with_ignoring_case(next_statement(lines), "@relation");
}

ElectionData read_arff(const base::Input& input, const ReadOptions& options) {
  base::Lines lines(input);
  const Attributes attributes = read_declarations(lines);
  bool has_weights = false;
  const Grid grid{attributes.names, attributes.names.size(), ',', [&](const RowVisitor& visit) {
                    has_weights |= scan_data(lines, attributes, visit);
                  }};
  std::vector<SampleRow> sample{{attributes.names}};
  grid.scan([&](Cells cells, std::size_t) {
    sample.push_back({{cells.begin(), cells.end()}});
    return sample.size() * grid.width < kSampleCells && sample.size() < base::kSampleRows;
  });
  const Language language = find_language(sample, Vocabulary(kTableWords, options), options);
  ElectionData election = read_grid(input, grid, Vocabulary(language.words, options), options);
  language.describe(election.reading);
  if (!has_weights) return election;
  if (options.weight_column) {
    throw input.error(
        "some rows end in a weight in braces, and --weight-column would give them a second one");
  }
  election.weights = read_weights(lines);
  return election;
}

}  // namespace nfold::lobbying
