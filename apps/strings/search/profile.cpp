#include "strings/search/profile.hpp"

#include <algorithm>
#include <array>
#include <map>
#include <numeric>
#include <optional>

#include "base/core/index_table.hpp"
#include "base/core/limit_check.hpp"

namespace nfold::strings {
namespace {

// The weight behind each letter of one column.
class Tally {
 public:
  explicit Tally(const Metric& metric) : metric_(metric) {
    for (const char letter : metric.free_letters()) offered_[letter] = true;
  }

  void add(char letter, std::int64_t weight) {
    if (!seen_[letter]) {
      seen_[letter] = true;
      letters_ += letter;
    }
    weights_[letter] += weight;
  }

  [[nodiscard]] char lightest() const {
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
    for (const char letter : metric_.free_letters()) {
      if (seen_[letter]) continue;
      consider(letter);
      if (metric_.is_hamming()) break;  // All absent letters cost the same.
    }
    return best;
  }

  // Against the lightest free letter.
  [[nodiscard]] CodeOffer offer(std::uint32_t kind, char lightest) const {
    CodeOffer offer{kind};
    const std::int64_t cost = cost_of(lightest);
    if (letters_.size() == 1 && cost == 0 && weights_[letters_[0]] > 0) return offer;
    for (const char code : metric_.alphabet()) {
      const std::int64_t saving = offered_[code] ? 0 : cost - cost_of(code);
      if (saving <= 0) continue;
      const int slot = metric_.width(code) - 2;
      if (saving <= offer.savings[slot]) continue;
      offer.savings[slot] = saving;
      offer.codes[slot] = code;
    }
    return offer;
  }

  void clear() {
    for (const char letter : letters_) {
      seen_[letter] = false;
      weights_[letter] = 0;
    }
    letters_.clear();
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

std::vector<std::string_view> rows_of(const Alignment& alignment) {
  std::vector<std::string_view> rows;
  rows.reserve(alignment.size());
  for (const Sequence& sequence : alignment.sequences) rows.emplace_back(sequence.letters);
  return rows;
}

Profile::Profile(const std::vector<std::string_view>& sequences, const Metric& metric,
                 const Limits& limits)
    : metric_(&metric), limits_(limits) {
  base::LimitCheck check(limits);
  base::IndexTable table(sequences.size());
  for (const std::string_view letters : sequences) {
    check.pass(letters.size());
    const std::uint64_t hash = std::hash<std::string_view>()(letters);
    auto row = table.find(hash, [&](std::uint32_t known) { return originals_[known] == letters; });
    if (!row) {
      row = table.add(hash);
      originals_.push_back(letters);
      weights_.push_back(0);
    }
    row_of_.push_back(*row);
    ++weights_[*row];
  }
  kinds_ = find_kinds(originals_, metric, limits);
  letters_.resize(size() * kinds().size());
  auto next = letters_.begin();
  for (const std::string_view row : originals_) {
    check.pass(kinds().size());
    for (const Kind& kind : kinds()) *next++ = row[kind.first_column];
  }
}

Rows Profile::all_rows() const {
  Rows rows(size());
  std::iota(rows.begin(), rows.end(), 0);
  return rows;
}

// Adds an offer for each column in which a code would save something, if there is a list for them.
Mix Profile::weigh_columns(const Rows& rows, const std::vector<std::int64_t>& weights,
                           std::vector<CodeOffer>* offers) const {
  base::LimitCheck check(limits_);
  Tally tally(*metric_);
  Mix mix(kinds().size());
  for (std::uint32_t kind = 0; kind < mix.size(); ++kind) {
    check.pass(rows.size());
    for (std::size_t r = 0; r < rows.size(); ++r) {
      tally.add(letters_[rows[r] * mix.size() + kind], weights[r]);
    }
    mix[kind] = {kind, tally.lightest(), kinds()[kind].count};
    if (offers != nullptr) {
      const CodeOffer offer = tally.offer(kind, mix[kind].letter);
      const std::int64_t copies = std::min(mix[kind].count, metric_->limit()->most_codes());
      if (std::ranges::max(offer.savings) > 0) offers->insert(offers->end(), copies, offer);
    }
    tally.clear();
  }
  return mix;
}

Mix Profile::lightest_free(const Rows& rows, const std::vector<std::int64_t>& weights) const {
  return weigh_columns(rows, weights, nullptr);
}

Mix Profile::lightest(const Rows& rows, const std::vector<std::int64_t>& weights) const {
  if (!metric_->limit()) return lightest_free(rows, weights);
  std::vector<CodeOffer> offers;
  const Mix plain = weigh_columns(rows, weights, &offers);
  const std::vector<PlacedCode> placed = place_codes(std::move(offers), *metric_->limit());
  Mix mix;
  mix.reserve(plain.size() + placed.size());
  auto next = placed.begin();
  for (Share share : plain) {
    for (; next != placed.end() && next->kind == share.kind; ++next, --share.count) {
      mix.push_back({share.kind, next->code, 1});
    }
    if (share.count > 0) mix.push_back(share);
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
  base::LimitCheck check(limits_);
  for (std::size_t row = 0; row < size(); ++row) {
    check.pass(mix.size());
    all[row] = distance(mix, row);
  }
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

Mix Profile::mix_of(std::string_view solution) const {
  const Mix plain = lightest_free(all_rows(), weights_);
  std::map<std::pair<std::uint32_t, char>, std::int64_t> counts;
  for (std::size_t column = 0; column < solution.size(); ++column) {
    const std::uint32_t kind = kinds_.of_column[column];
    char letter = solution[column];
    if (!holds(metric_->alphabet(), letter)) {
      letter = plain[kind].letter;
    } else if (metric_->is_hamming()) {
      const auto row =
          std::ranges::find(originals_, letter, [&](std::string_view one) { return one[column]; });
      const std::size_t first = kinds()[kind].first_column;
      letter = row != originals_.end() ? (*row)[first]
                                       : absent_letter(originals_, first, *metric_).value();
    }
    ++counts[{kind, letter}];
  }
  Mix mix;
  for (const auto& [key, count] : counts) mix.push_back({key.first, key.second, count});
  return mix;
}

}  // namespace nfold::strings
