#include "strings/search/profile.hpp"

#include <array>
#include <numeric>
#include <optional>
#include <unordered_map>

namespace nfold::strings {
namespace {

// The weight behind each letter of one column.
class Tally {
 public:
  explicit Tally(const Metric& metric) : metric_(metric) {
    for (const char letter : metric.alphabet()) offered_[letter] = true;
  }

  void add(char letter, std::int64_t weight) {
    if (!seen_[letter]) {
      seen_[letter] = true;
      letters_ += letter;
    }
    weights_[letter] += weight;
  }

  // Also clears the tally for the next column.
  char take_lightest() {
    char best = 0;
    std::int64_t least = INT64_MAX;
    const auto consider = [&](char letter) {
      const std::int64_t cost = cost_of(letter);
      if (cost >= least) return;
      best = letter;
      least = cost;
    };
    for (const char letter : letters_) {
      if (offered_[letter]) consider(letter);
    }
    for (const char letter : metric_.alphabet()) {
      if (seen_[letter]) continue;
      consider(letter);
      if (metric_.is_hamming()) break;  // All absent letters cost the same.
    }
    for (const char letter : letters_) {
      seen_[letter] = false;
      weights_[letter] = 0;
    }
    letters_.clear();
    return best;
  }

 private:
  // Up to a constant.
  [[nodiscard]] std::int64_t cost_of(char solution) const {
    if (metric_.is_hamming()) return -weights_[solution];
    std::int64_t cost = 0;
    for (const char input : letters_) cost += weights_[input] * metric_.distance(solution, input);
    return cost;
  }

  const Metric& metric_;
  std::array<bool, kLetterRange> offered_{};
  std::array<bool, kLetterRange> seen_{};
  std::array<std::int64_t, kLetterRange> weights_{};
  std::string letters_;
};

}  // namespace

Profile::Profile(const Alignment& alignment, const Metric& metric, std::size_t position,
                 std::size_t length)
    : metric_(&metric) {
  std::unordered_map<std::string_view, std::size_t> rows;
  for (const Sequence& sequence : alignment.sequences) {
    const std::string_view letters = std::string_view(sequence.letters).substr(position, length);
    const auto [entry, is_new] = rows.try_emplace(letters, size());
    if (is_new) {
      originals_.push_back(letters);
      weights_.push_back(0);
    }
    row_of_.push_back(entry->second);
    ++weights_[entry->second];
  }
  kinds_ = find_kinds(originals_, metric);
  letters_.resize(size() * kinds().size());
  auto next = letters_.begin();
  for (const std::string_view row : originals_) {
    for (const Kind& kind : kinds()) *next++ = row[kind.first_column];
  }
}

Rows Profile::all_rows() const {
  Rows rows(size());
  std::iota(rows.begin(), rows.end(), 0);
  return rows;
}

Mix Profile::lightest(const Rows& rows, const std::vector<std::int64_t>& weights) const {
  Tally tally(*metric_);
  Mix mix(kinds().size());
  for (std::uint32_t kind = 0; kind < mix.size(); ++kind) {
    for (std::size_t r = 0; r < rows.size(); ++r) {
      tally.add(letters_[rows[r] * mix.size() + kind], weights[r]);
    }
    mix[kind] = {kind, tally.take_lightest(), kinds()[kind].count};
  }
  return mix;
}

std::int64_t Profile::distance(const Mix& mix, std::size_t row) const {
  const std::string_view inputs = letters(row);
  std::int64_t sum = 0;
  for (const Share& share : mix) {
    sum += share.count * metric_->distance(share.letter, inputs[share.kind]);
  }
  return sum;
}

std::vector<std::int64_t> Profile::distances(const Mix& mix) const {
  std::vector<std::int64_t> all(size());
  for (std::size_t row = 0; row < size(); ++row) all[row] = distance(mix, row);
  return all;
}

// Under Hamming distance a kind's columns name their letters differently, so a share's letter is
// that of a row, or one that no row has.
std::string Profile::spell(const Mix& mix) const {
  struct Source {
    std::int64_t left = 0;
    const char* row = nullptr;
  };
  std::vector<Source> sources(mix.size());
  std::vector<std::size_t> next(kinds().size());
  for (std::size_t s = mix.size(); s-- > 0;) {
    next.at(mix[s].kind) = s;
    sources[s].left = mix[s].count;
    for (std::size_t row = 0; row < size() && sources[s].row == nullptr; ++row) {
      if (letters(row)[mix[s].kind] == mix[s].letter) sources[s].row = originals_[row].data();
    }
  }
  std::string spelled(kinds_.of_column.size(), '\0');
  for (std::size_t column = 0; column < spelled.size(); ++column) {
    std::size_t& s = next[kinds_.of_column[column]];
    Source& source = sources.at(s);
    spelled[column] = source.row != nullptr   ? source.row[column]
                      : metric_->is_hamming() ? absent_letter(originals_, column, *metric_).value()
                                              : mix[s].letter;
    if (--source.left == 0) ++s;
  }
  return spelled;
}

}  // namespace nfold::strings
