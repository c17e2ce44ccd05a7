// A tool's own YAML file, through the loader that reads models: with its limits on nesting and
// aliases, its refusal of unknown and repeated keys, and its messages. yaml/values.hpp has the
// rest.
//
//   const Spec spec = base::read_yaml(input, "'strings'", [](const base::YamlValue& root) {
//     const base::YamlFields fields(root, "the problem", {"strings", "alphabet"});
//     return Spec{fields.require("alphabet").text(), ...};
//   });
#pragma once

#include <string_view>

#include "base/core/yaml/parse.hpp"
#include "base/core/yaml/values.hpp"
#include "base/input/input.hpp"

namespace nfold::base {

using YamlValue = nfold::io::Value;
using YamlFields = nfold::io::Fields;

// Returns what `read` makes of the root. Values last only as long as that call. Each refusal
// becomes an InputError with the file and the line; `expected` is for a file that holds no value.
template <class Read>
auto read_yaml(const Input& input, std::string_view expected, Read read) {
  try {
    const nfold::io::Document document = nfold::io::parse(input.text());
    if (document.empty()) throw input.empty_error(expected);
    return read(YamlValue(document));
  } catch (const nfold::io::Fault& fault) {
    throw input.error(fault.line, fault.message);
  }
}

}  // namespace nfold::base
