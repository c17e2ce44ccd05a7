// Closest String and its kin: the string at the best distances from some sequences, with a proof.
//
// A string's radius is its largest distance to the sequences. docs/strings.md describes the
// questions. Nothing here prints or keeps any state, so calls may run at once on several threads.
#pragma once

#include <cstddef>
#include <cstdint>
#include <limits>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "nfold/solve.hpp"
#include "nfold/source.hpp"

namespace nfold::strings {

// Letters are the visible ASCII characters but , ; " and >, in either case. '.' is the gap '-'.
struct Sequence {
  std::string name{};
  std::string letters{};
};

// One or more sequences, of one length for every task but `substring`.
struct Alignment {
  std::vector<Sequence> sequences{};
  // What a file declares: the signs for a missing letter, and those for any of several letters.
  std::string wildcards{};
  std::map<char, std::string> state_sets{};

  [[nodiscard]] std::size_t size() const { return sequences.size(); }
  [[nodiscard]] std::size_t length() const { return sequences.front().letters.size(); }
};

enum class Dots { same, gap };  // Whether '.' repeats the first sequence.

struct ReadOptions {
  std::string format{};  // As --format names it; empty to detect it.
  std::optional<Dots> dots{};
  bool aligned = true;  // If false, the lengths may differ.
  // Of a table. A column is given by its heading, or by its number from 1.
  std::optional<bool> header{};
  std::string sequence_column{};
  std::string name_column{};
};

struct Loaded {
  Alignment alignment{};
  std::vector<Warning> warnings{};
};

// Throws InputError, or Stopped at a limit.
[[nodiscard]] Loaded read(const Source& source, const ReadOptions& options = {},
                          const Limits& limits = {});

// Distances from 0 to 1,000,000. A pair that is given one way only holds both ways, and a letter is
// at distance 0 from itself unless the table says otherwise.
struct DistanceTable {
  std::string source{};                                     // Its name in messages.
  std::map<std::pair<char, char>, std::int32_t> entries{};  // By solution letter and input letter.
};

// "transitions" or "blosum62"; nothing for any other name.
[[nodiscard]] std::optional<DistanceTable> ready_table(std::string_view name);

// How letters compare.
struct Lettering {
  std::string alphabet{};   // Of a solution. Empty for the letters that occur.
  std::string wildcards{};  // Input letters at distance 0 from every letter.
  bool iupac = false;       // An ambiguity code is as near as the nearest of its bases.
  std::optional<DistanceTable> table{};  // Without one, Hamming distance.
  bool free_ends = false;                // A sequence's leading and trailing gaps are wildcards.
  // A solution may hold ambiguity codes, and stands for at most so many plain sequences.
  std::optional<std::int64_t> max_degeneracy{};
};

enum class Task {
  closest,
  farthest,
  consensus,
  neighbor,
  distinguish,
  closest_to_most,
  mismatch,
  cluster,
  general,
  substring,
};

// On the distance to one sequence, with both ends included.
struct Bounds {
  static constexpr std::int64_t kOpen = std::numeric_limits<std::int64_t>::max();

  std::int64_t min = 0;
  std::int64_t max = kOpen;
};

// Counted from 0, with both ends included.
struct Range {
  std::size_t first = 0;
  std::size_t last = 0;
};

struct Fraction {
  std::int64_t numerator = 1;
  std::int64_t denominator = 1;
};

// The members are the options of the same names. Set only those that the task takes.
struct Question {
  Task task = Task::closest;
  Lettering lettering{};
  std::optional<std::int64_t> radius{};
  std::optional<std::int64_t> apart{};
  std::optional<std::int64_t> outliers{};
  std::optional<std::int64_t> length{};
  std::optional<std::int64_t> clusters{};
  std::vector<Bounds> bounds{};  // For `neighbor` and `general`: one for each sequence.
  std::size_t close = 0;         // For `distinguish`: the first so many sequences are CLOSE.
  bool minimize_sum = true;      // For `general`. If false, any string within the bounds will do.
  // For `mismatch`, and `distinguish` with a length.
  std::optional<std::int64_t> top{};
  std::optional<Range> range{};
  std::optional<Fraction> min_coverage{};
  std::optional<std::string> reference{};
  bool both_strands = false;  // For `substring`.
};

enum class Standing : std::uint8_t {
  slack,
  tight,    // At its bound, or at the distance that decides the value.
  outlier,  // Left out by `closest_to_most`.
};

// Where a motif stands in one sequence.
struct Site {
  std::size_t position = 0;  // Of its leftmost letter, from 0, with the sequence's gaps left out.
  bool reverse = false;      // Whether the motif matches the reverse complement.
};

struct Solution {
  std::vector<std::string> centers{};  // One, but for `cluster`.
  std::size_t position = 0;            // The column at which they start, from 0.
  std::int64_t value = 0;
  // The largest distance to a sequence that is neither far nor left out, and the least to a far
  // one. Each is 0 if there is no such sequence.
  std::int64_t radius = 0;
  std::int64_t clearance = 0;
  std::optional<Range> on_reference{};  // The reference's letters in the window, if it has any.
  // For each sequence, in order.
  std::vector<std::int64_t> distances{};
  std::vector<std::size_t> nearest_center{};
  std::vector<Standing> standings{};
  std::vector<Site> sites{};  // Only for `substring`.
};

struct Answer {
  // `feasible` without `stopped` is the yes to a yes/no question.
  Status status = Status::unknown;
  std::optional<std::int64_t> value{};  // That of the first solution.
  std::optional<std::int64_t> bound{};  // Proved: no solution has a better value.
  std::optional<Limit> stopped{};
  std::vector<Solution> solutions{};  // None, one, or up to `top` windows with the best first.
  std::vector<std::int64_t> majority_distances{};  // For `closest`: from the majority consensus.
  std::vector<Warning> warnings{};
  Statistics statistics{};
};

// Throws InputError if the sequences are ragged, or the question makes no sense for them. At a
// limit the answer holds the best so far. The options' cutoff, start, first_solution and
// branch_first speak of one program, and are ignored.
[[nodiscard]] Answer solve(const Alignment& alignment, const Question& question,
                           const Options& options = {});

// Measures each solution against the sequences themselves. Throws std::logic_error if one breaks
// the question, or has other distances or another value than it says.
void verify(const Alignment& alignment, const Question& question, const Answer& answer);

// An answer in the terms of its n-fold program, as nfold::write_certificate needs it.
struct Model {
  Program program;
  std::optional<std::vector<Pick>> picks{};  // If the answer has a solution.
};

// Throws InputError unless the question is one program, known before any search.
[[nodiscard]] Model model_of(const Alignment& alignment, const Question& question,
                             const Answer& answer);

}  // namespace nfold::strings
