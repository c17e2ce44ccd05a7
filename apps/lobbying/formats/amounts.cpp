#include "lobbying/formats/amounts.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "base/text/text.hpp"
#include "lobbying/numbers.hpp"

namespace nfold::lobbying {

nfold::InputError unexpected_cell(const base::Input& input, std::size_t line, std::string_view cell,
                                  std::string_view title, std::string_view what) {
  return input.error(line, fmt::format("found {} in {}; expected {}", base::quote(cell),
                                       base::quote(title), what));
}

AmountColumn::AmountColumn(const base::Input& input, std::string title,
                           std::optional<char> decimal_mark, char delimiter)
    : input_(input),
      amounts_{.column = std::move(title)},
      decimal_mark_(decimal_mark),
      delimiter_(delimiter) {}

nfold::InputError AmountColumn::unexpected(std::string_view cell, std::size_t line,
                                           std::string_view what) const {
  return unexpected_cell(input_, line, cell, amounts_.column, what);
}

void AmountColumn::add(std::string_view cell, std::size_t line) {
  const std::optional<WrittenNumber> number = parse_number(cell);
  if (!number) throw unexpected(cell, line, "a number that is not negative, of up to 18 digits");
  if (number->decimal_mark != 0) {
    if (decimal_mark_ && decimal_mark_ != number->decimal_mark) {
      throw unexpected(cell, line,
                       fmt::format("'{}' as the decimal mark throughout", *decimal_mark_));
    }
    decimal_mark_ = number->decimal_mark;
  }
  // A currency may be left off, but 0.2 beside 30% could mean either.
  const bool other_unit = !unit_.empty() && !number->unit.empty() && number->unit != unit_;
  const bool other_scale = !spellings_.empty() && (unit_ == "%") != (number->unit == "%");
  if (other_unit || other_scale)
    throw unexpected(cell, line, "the same unit as in the rows before");
  if (unit_.empty()) unit_ = number->unit;
  if (number->doubtful_mark != 0 && first_doubtful_.empty()) {
    first_doubtful_ = cell;
    first_doubtful_line_ = line;
  }
  amounts_.units.push_back(number->digits);
  spellings_.push_back({static_cast<std::int8_t>(number->decimals), number->doubtful_mark});
}

Amounts AmountColumn::finish(std::optional<char> mark_elsewhere) && {
  if (!decimal_mark_) decimal_mark_ = mark_elsewhere;
  if (!decimal_mark_ && !first_doubtful_.empty() && delimiter_ != ',') {
    throw unexpected(first_doubtful_, first_doubtful_line_,
                     "--decimal-mark point or comma, to tell thousands from decimals");
  }
  for (Spelling& spelling : spellings_) {
    const bool groups = spelling.doubtful_mark != decimal_mark_.value_or('.');
    if (spelling.doubtful_mark != 0 && groups) spelling.decimals = 0;
    amounts_.decimals = std::max<int>(amounts_.decimals, spelling.decimals);
  }
  std::int64_t room = kAmountLimit;
  for (std::size_t row = 0; row < spellings_.size(); ++row) {
    const auto units =
        shift_decimal(amounts_.units[row], amounts_.decimals - spellings_[row].decimals, room);
    if (!units) {
      throw input_.error(fmt::format(
          "{} is too large: with {} decimals it adds up to 2^60 units or more; round or rescale it",
          base::quote(amounts_.column), amounts_.decimals));
    }
    amounts_.units[row] = *units;
    room -= *units;
  }
  return std::move(amounts_);
}

AmountColumns::AmountColumns(const base::Input& input, const ReadOptions& options,
                             const std::vector<std::string>& headings, std::size_t width,
                             char delimiter) {
  const auto open = [&](std::string_view option, const std::optional<std::string>& name,
                        Amounts ElectionData::*target) {
    if (!name || options.transpose) return;
    const std::size_t column = base::find_column(input, option, *name, headings, width);
    sources_.push_back(
        {column,
         {input, base::column_title(headings, column), options.decimal_mark, delimiter},
         target});
  };
  open("--weight-column", options.weight_column, &ElectionData::weights);
  open("--price-column", options.price_column, &ElectionData::prices);
}

bool AmountColumns::contains(std::size_t column) const {
  return std::any_of(sources_.begin(), sources_.end(),
                     [&](const Source& source) { return source.column == column; });
}

std::string_view AmountColumns::role_of(std::size_t column) const {
  std::string_view role;
  for (const Source& source : sources_) {
    if (source.column != column) continue;
    const bool weights = source.target == &ElectionData::weights;
    role = !role.empty() ? "weights and prices" : weights ? "weights" : "prices";
  }
  return role;
}

void AmountColumns::add(base::Cells row, std::size_t line) {
  for (Source& source : sources_) {
    source.reader.add(source.column < row.size() ? row[source.column] : "", line);
  }
}

void AmountColumns::finish(ElectionData& election) && {
  std::optional<char> mark;
  for (const Source& source : sources_) {
    if (!mark) mark = source.reader.decimal_mark();
  }
  for (Source& source : sources_) election.*source.target = std::move(source.reader).finish(mark);
}

}  // namespace nfold::lobbying
