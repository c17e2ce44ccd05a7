// Recognizes a sequence file by its content and reads it.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "base/input/input.hpp"
#include "base/tables/inspection.hpp"
#include "strings/alignment.hpp"

namespace nfold::strings {

// What --format takes.
[[nodiscard]] std::vector<std::string> format_names();

struct Context {
  const ReadOptions& options;
  bool inspects = false;  // Whether to seek the other readings that fit, too.
  std::function<void(const Warning&)> tell;
};

// Each adds at least one sequence and says how it read them, or throws InputError.
base::Inspection read_sequences(const base::Input& raw, const Context& context,
                                Alignment& alignment);
// Sequences in memory, by the rules that all formats share.
base::Inspection take_sequences(const std::string& name, const std::vector<Sequence>& sequences,
                                const Context& context, Alignment& alignment);

}  // namespace nfold::strings
