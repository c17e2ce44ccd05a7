// An alignment with its repeats counted, on which all searches work. Equal sequences are one row,
// and the columns of a kind are one column. Six DNA strings make at most 187 kinds, so the work on
// a profile does not grow with their length.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "strings/alignment.hpp"
#include "strings/metric.hpp"
#include "strings/search/codes.hpp"
#include "strings/search/kinds.hpp"

namespace nfold::strings {

// So many columns of a kind get this letter, named as in the kind's first column.
struct Share {
  std::uint32_t kind = 0;
  char letter = 0;
  std::int64_t count = 0;
};

// A string in a profile's terms: positive shares, sorted by kind, that use up every kind.
using Mix = std::vector<Share>;
// Rows of a profile, without repeats.
using Rows = std::vector<std::size_t>;

[[nodiscard]] std::vector<std::string_view> rows_of(const Alignment& alignment);

// It points into the sequences and the metric, which must outlive it. At a limit, all that passes
// over many rows throws Stopped, but for `spell`.
class Profile {
 public:
  // The sequences are one or more, of equal length.
  Profile(const std::vector<std::string_view>& sequences, const Metric& metric,
          const Limits& limits = {});

  [[nodiscard]] const Metric& metric() const { return *metric_; }

  [[nodiscard]] std::size_t size() const { return originals_.size(); }
  [[nodiscard]] Rows all_rows() const;
  [[nodiscard]] std::size_t row_of(std::size_t sequence) const { return row_of_[sequence]; }
  // How many sequences each row stands for.
  [[nodiscard]] const std::vector<std::int64_t>& weights() const { return weights_; }
  // One letter for each kind.
  [[nodiscard]] std::string_view letters(std::size_t row) const {
    return std::string_view(letters_).substr(row * kinds().size(), kinds().size());
  }

  [[nodiscard]] const std::vector<Kind>& kinds() const { return kinds_.kinds; }
  [[nodiscard]] const std::vector<std::uint32_t>& kind_of_column() const {
    return kinds_.of_column;
  }

  // The string with the least weighted sum of distances to these rows, within any limit on its
  // degeneracy. A weight may be negative. Of letters that tie, that of the earliest row wins.
  [[nodiscard]] Mix lightest(const Rows& rows, const std::vector<std::int64_t>& weights) const;
  // Likewise over the metric's free letters, as one share for each kind.
  [[nodiscard]] Mix lightest_free(const Rows& rows, const std::vector<std::int64_t>& weights) const;
  // The majority consensus.
  [[nodiscard]] Mix majority() const { return lightest(all_rows(), weights_); }

  [[nodiscard]] std::int64_t distance(const Mix& mix, std::size_t row) const;
  [[nodiscard]] std::vector<std::int64_t> distances(const Mix& mix) const;
  [[nodiscard]] std::string spell(const Mix& mix) const;
  // The reverse, for a verified solution. The sign of an unknown column becomes a letter again.
  [[nodiscard]] Mix mix_of(std::string_view solution) const;

 private:
  [[nodiscard]] Mix weigh_columns(const Rows& rows, const std::vector<std::int64_t>& weights,
                                  std::vector<CodeOffer>* offers) const;

  const Metric* metric_;
  Limits limits_;
  std::vector<std::string_view> originals_;  // Each row as in the alignment.
  std::vector<std::size_t> row_of_;
  std::vector<std::int64_t> weights_;
  Kinds kinds_;
  std::string letters_;
};

}  // namespace nfold::strings
