// A search of this tool's own in a long run's ledger. Its solutions are stored as strings.
#pragma once

#include "base/ledger/depth_first.hpp"
#include "strings/problem.hpp"
#include "strings/search/profile.hpp"

namespace nfold::strings {

class SharedStrings : public base::SharedSearch {
 public:
  SharedStrings(const Problem& problem, base::Link& link, std::string key)
      : SharedSearch(link, std::move(key)), problem_(problem) {}

  struct News {
    std::int64_t bound = 0;
    std::int64_t value = 0;  // The ledger's word, which the caller must check against the solution.
    std::optional<Solution> solution{};  // Measured against the sequences.
  };
  // Throws InputError if what is stored is no solution.
  [[nodiscard]] News hear_solution(std::int64_t cutoff);

  void offer(std::int64_t value, const std::vector<std::string>& centers, std::size_t position = 0);

 private:
  const Problem& problem_;
};

// A part decides about a row of a profile by naming the row's first sequence.
class RowNames {
 public:
  RowNames(const Problem& problem, const Profile& profile);

  [[nodiscard]] base::Restriction decision(std::size_t row, std::int64_t choice) const {
    return {first_sequences_[row], choice, choice};
  }
  // Throws InputError unless it names a row that is not yet `decided`.
  [[nodiscard]] std::size_t row_of(const base::Restriction& decision,
                                   const std::vector<bool>& decided) const;

 private:
  const Profile& profile_;
  std::int64_t sequences_;
  std::vector<std::int64_t> first_sequences_;
};

}  // namespace nfold::strings
