#include "strings/search/kinds.hpp"

#include <algorithm>
#include <array>

#include "base/core/bits.hpp"
#include "base/core/index_table.hpp"
#include "base/core/limit_check.hpp"

namespace nfold::strings {
namespace {

// A column as one byte for each row, packed into words.
using Key = std::vector<std::uint64_t>;
constexpr std::size_t kRowsPerWord = 8;

// Numbers keys of one size in order of first appearance.
class Numbering {
 public:
  std::uint32_t number_of(const Key& key) {
    std::uint64_t hash = 0;
    for (const std::uint64_t word : key) hash = base::mix_hash(hash, word);
    const auto known = table_.find(hash, [&](std::uint32_t number) { return holds(number, key); });
    if (known) return *known;
    keys_.insert(keys_.end(), key.begin(), key.end());
    return table_.add(hash);
  }

 private:
  [[nodiscard]] bool holds(std::uint32_t number, const Key& key) const {
    for (std::size_t w = 0; w < key.size(); ++w) {
      if (keys_[number * key.size() + w] != key[w]) return false;
    }
    return true;
  }

  base::IndexTable table_{64};
  std::vector<std::uint64_t> keys_;
};

// Replaces the letters of a column so that columns of one kind become equal.
class Renaming {
 public:
  explicit Renaming(const Metric& metric) {
    fresh_.fill(kOutside);
    for (const char letter : metric.wildcards()) fresh_[letter] = kWildcard;
    for (const char letter : metric.alphabet()) fresh_[letter] = kUnnamed;
  }

  // The alphabet's letters become 1, 2, 3 and so on, in order of first appearance.
  void apply(Key& key) const {
    std::array<std::uint8_t, kLetterRange> names = fresh_;
    std::uint8_t named = 0;
    for (std::uint64_t& word : key) {
      std::uint64_t renamed = 0;
      for (std::size_t shift = 0; shift < 64; shift += 8) {
        std::uint8_t& name = names[(word >> shift) & 0xff];
        if (name == kUnnamed) name = ++named;
        renamed |= std::uint64_t{name} << shift;
      }
      word = renamed;
    }
  }

 private:
  static constexpr std::uint8_t kUnnamed = 0;
  static constexpr std::uint8_t kWildcard = 254;
  static constexpr std::uint8_t kOutside = 255;

  std::array<std::uint8_t, kLetterRange> fresh_{};
};

void read_column(const std::vector<std::string_view>& rows, std::size_t column, Key& key) {
  for (std::size_t w = 0; w < key.size(); ++w) {
    const std::size_t end = std::min(rows.size(), (w + 1) * kRowsPerWord);
    std::uint64_t word = 0;
    for (std::size_t h = w * kRowsPerWord; h < end; ++h) {
      word = word << 8 | static_cast<unsigned char>(rows[h][column]);
    }
    key[w] = word;
  }
}

}  // namespace

// Long inputs repeat their columns letter for letter, so only a column's first copy is renamed.
Kinds find_kinds(const std::vector<std::string_view>& rows, const Metric& metric,
                 const Limits& limits) {
  base::LimitCheck check(limits);
  Key key((rows.size() + kRowsPerWord - 1) / kRowsPerWord);
  Numbering literal;
  Numbering renamed;
  const Renaming renaming(metric);
  std::vector<std::uint32_t> kind_of_literal;

  Kinds result;
  result.of_column.resize(rows.front().size());
  for (std::size_t column = 0; column < result.of_column.size(); ++column) {
    check.pass(rows.size());
    read_column(rows, column, key);
    const std::uint32_t number = literal.number_of(key);
    if (number == kind_of_literal.size()) {
      if (metric.is_hamming()) renaming.apply(key);
      kind_of_literal.push_back(metric.is_hamming() ? renamed.number_of(key) : number);
    }
    const std::uint32_t kind = kind_of_literal[number];
    if (kind == result.kinds.size()) result.kinds.push_back({.first_column = column});
    ++result.kinds[kind].count;
    result.of_column[column] = kind;
  }
  return result;
}

std::optional<char> absent_letter(const std::vector<std::string_view>& rows, std::size_t column,
                                  const Metric& metric) {
  // Bits, since a branch for each letter would be mispredicted in every column of a long string.
  std::array<base::Word, base::words_for(kLetterRange)> absent{};
  for (const char letter : metric.alphabet()) base::set_bit(absent, letter);
  for (const std::string_view row : rows) {
    absent[row[column] / base::kWordBits] &= ~base::bit_of(row[column]);
  }
  for (std::size_t w = 0; w < absent.size(); ++w) {
    if (absent[w] != 0) return static_cast<char>(base::lowest_bit(w, absent[w]));
  }
  return std::nullopt;
}

}  // namespace nfold::strings
