// δ-Multi Strings as an n-fold program (the paper's Section 5.2). Every question ends here.
//
// A block is a kind of alignment column, and its columns are the letters that a solution may put
// there. A row of the program holds the distance to one row of the profile. An objective other than
// the sum adds a lever: a block of one column, each pick of which shifts some rows by one.
// A limit on the degeneracy is one more row, the last.
//
// Rows count closeness: how far a letter stays below the worst choice in its column. Under Hamming
// distance that is 1 for a match and else 0, so the entries are sparse where distances are dense.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "nfold/limits.hpp"
#include "nfold/program.hpp"
#include "strings/problem.hpp"
#include "strings/search/kinds.hpp"
#include "strings/search/profile.hpp"

namespace nfold::strings {

enum class Objective {
  // The least weighted sum of the distances, within the bounds.
  sum,
  // The least largest distance to the near rows. With far rows, the greatest least distance to
  // those, less that radius. Bounds are not read.
  extremes,
  // The least largest distance to the near rows, with each far row farther than that by the `min`
  // of its bounds, which may be negative.
  radius_at_gap,
  // The greatest margin by which all bounds are met. Any solution answers a yes/no question, but an
  // objective gives the solver multipliers to steer and to prune by.
  margin,
};

// What is asked about the distance to one row of the profile.
struct Demand {
  std::size_t row = 0;
  std::string_view name{};
  Bounds bounds{};
  bool near = false;
  bool far = false;
};

// It points into the profile, which must outlive it.
class Formulation {
 public:
  // The demands are one or more, on distinct rows. Throws Stopped at a limit.
  Formulation(const Profile& profile, Objective objective, std::vector<Demand> demands,
              const nfold::Limits& limits = {});

  // Short of an optimum, a lever may understate how good a solution's string is.
  [[nodiscard]] const nfold::Program& program() const { return *program_; }

  // The given limits, less the time that it takes to check, copy and free a program of this size.
  [[nodiscard]] const nfold::Limits& limits() const { return limits_; }

  // The picks break the program if the string breaks the bounds.
  [[nodiscard]] std::vector<nfold::Pick> encode(const Mix& mix) const;
  // For a solution from `nfold::solve`.
  [[nodiscard]] Mix decode(const std::vector<nfold::Pick>& picks) const;

 private:
  // A letter for all the columns of a kind, whatever their letters are called.
  struct Choice {
    enum class Source : std::uint8_t { row, absent, alphabet };
    Source source = Source::row;
    std::uint32_t index = 0;  // Of the demand whose row has the letter, or in the alphabet.
  };

  // A row of the program: what it keeps one demand's distance to.
  struct Line {
    enum class Role : std::uint8_t {
      bounds,
      radius,
      clearance,
      beyond_radius,
      max_margin,
      min_margin
    };
    std::size_t demand = 0;
    Role role = Role::bounds;
  };

  void plan_lines();
  void poll(std::size_t kind) const;
  void find_choices();
  [[nodiscard]] bool is_needless_code(char letter, std::size_t column) const;
  void make_room();
  [[nodiscard]] char letter_of(Choice choice, std::size_t profile_kind) const;
  [[nodiscard]] nfold::Block make_block(std::size_t kind);
  [[nodiscard]] nfold::Row make_row(std::size_t line) const;
  [[nodiscard]] std::size_t row_count() const;
  void add_levers(std::vector<nfold::Block>& blocks);

  const Profile& profile_;
  Objective objective_;
  nfold::Limits limits_;
  std::vector<Demand> demands_;
  std::vector<std::string_view> letters_;  // Of each demand's row.
  std::vector<Line> lines_;
  std::vector<std::int64_t> farthest_;  // For each line, the distance at closeness 0.
  Kinds kinds_;  // Of the profile's kinds: on fewer rows, more columns are alike.
  std::vector<Choice> choices_;
  std::vector<std::size_t> first_choice_;  // For each block, and one past the last.
  std::vector<Line::Role> levers_;         // What the last blocks shift.
  bool maximize_ = false;
  std::optional<nfold::Program> program_;
};

}  // namespace nfold::strings
