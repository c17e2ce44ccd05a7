// The options that all tools share, as plain values. usage.hpp fills them in.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "nfold/solve.hpp"

namespace nfold::base {

struct Settings {
  bool json = false;
  bool quiet = false;
  bool verbose = false;
  std::optional<double> time_limit{};  // Seconds since the process started.
  std::optional<std::size_t> memory_limit{};
  unsigned threads = 1;  // The command line's default is all cores; never 0.
  nfold::Method method = nfold::Method::automatic;
  std::string format{};            // Lower case; empty to detect it.
  std::string export_path{};       // Empty to solve.
  std::string certificate_path{};  // Empty to write none.
  std::string checkpoint_path{};   // Empty to keep none.
  bool mpi = false;
  bool threads_given = false;
  std::uint64_t seed = 0;
  bool inspect = false;
  // The options of the three domains' tools.
  std::string sheet{};
  std::size_t skip_rows = 0;
  std::string output_path{};  // Empty to write none.
  std::string plot_path{};    // Likewise.
};

// Each of these reads an option's value, and throws InputError naming the option and the text.
[[nodiscard]] double parse_time_limit(std::string_view text);
[[nodiscard]] std::size_t parse_memory_limit(std::string_view text);
[[nodiscard]] nfold::Method parse_method(std::string_view text);
[[nodiscard]] std::int64_t parse_integer_option(std::string_view option, std::string_view text,
                                                std::int64_t least, std::int64_t most = INT64_MAX);

[[nodiscard]] std::string_view version();

}  // namespace nfold::base
