// One attempt to read the lines of a PHYLIP file in one layout. It only counts letters, so that
// trying all layouts costs little more than reading one.
#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "base/input/input.hpp"
#include "strings/formats/phylip.hpp"

namespace nfold::strings::phylip {

struct Header {
  std::size_t count = 0;
  std::size_t length = 0;
  std::string options{};  // Their letters, in lower case.
};

// Option letters, as in "5 42 I", may follow the two numbers.
[[nodiscard]] std::optional<Header> parse_header(std::string_view line);

// A line that is not blank.
struct Line {
  Line(const base::Lines& cursor, bool without_digits);

  std::string_view text;
  std::size_t number;
  bool skips_digits;
  std::size_t letters;
  std::size_t last_underscore;
};

// Where one layout finds the letters, or where it first fails.
class Reading {
 public:
  // The lines are one or more, and must outlive it.
  Reading(PhylipLayout layout, const Header& header, std::span<const Line> lines);

  [[nodiscard]] bool fits() const { return misfit_.empty(); }
  [[nodiscard]] const std::string& misfit() const { return misfit_; }
  [[nodiscard]] std::size_t misfit_line() const { return misfit_line_; }
  [[nodiscard]] std::size_t lines_used() const { return owners_.size(); }
  [[nodiscard]] std::size_t complete_rows() const;
  [[nodiscard]] PhylipLayout layout() const { return layout_; }
  // What --format calls the layout.
  [[nodiscard]] std::string format() const;

  // These need readings that fit.
  [[nodiscard]] bool agrees_with(const Reading& other) const;
  void add_to(Draft& draft) const;

 private:
  struct Row {
    std::string_view name;
    std::size_t line = 0;
    std::size_t name_width = 0;
    std::size_t letters = 0;
  };

  [[nodiscard]] bool at_end() const { return owners_.size() == lines_.size(); }
  [[nodiscard]] std::size_t name_width(std::string_view text) const;

  // Each returns whether the layout still fits.
  bool fail(std::string message, std::size_t line);
  bool fail_length(const Row& row);
  bool start_row();
  bool take_line(std::size_t r, std::size_t skipped = 0);
  bool follow();
  bool interleave();
  void check_end();

  PhylipLayout layout_;
  Header header_;
  std::span<const Line> lines_;
  std::vector<Row> rows_;
  std::vector<std::size_t> owners_;  // The row of each line read so far.
  std::string misfit_;
  std::size_t misfit_line_ = 0;
};

}  // namespace nfold::strings::phylip
