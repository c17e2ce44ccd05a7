#include <algorithm>
#include <sstream>

#include "base/core/yaml/parse.hpp"
#include "base/input/input.hpp"
#include "nfold/io.hpp"
#include "parsers.hpp"

namespace nfold::fuzz {
namespace {

std::string as_yaml(const nfold::Program& program) {
  std::ostringstream out;
  nfold::write_yaml(out, program);
  return out.str();
}

void read_and_write(const std::string& bytes) {
  const nfold::Program program = nfold::read_yaml(base::Input("fuzz", bytes).text());
  const std::string text = as_yaml(program);
  const auto read_back = [&](const std::string& written) {
    require(as_yaml(nfold::read_yaml(written)) == text, "a written model reads back the same");
  };
  require(accepts({"", read_back}, text), "a written model reads back");
  std::ostringstream out;
  nfold::write_lp(out, program);
  nfold::write_mps(out, program);
}

using nfold::io::Document;
using nfold::io::NodeId;

bool are_alike(const Document& a, const Document& b, NodeId node) {
  if (a.kind(node) != b.kind(node) || a.text(node) != b.text(node)) return false;
  if (a.kind(node) != nfold::io::Kind::list && a.kind(node) != nfold::io::Kind::map) return true;
  const std::vector<NodeId> children = a.children(node);
  return children == b.children(node) &&
         std::ranges::all_of(children, [&](NodeId child) { return are_alike(a, b, child); });
}

// Ours also takes a little JSON that yaml-cpp refuses, such as surrogate pairs.
void compare_with_yaml_cpp(const std::string& bytes) {
  const base::Input input("fuzz", bytes);
  const std::string text(input.text());
  if (std::ranges::any_of(text,
                          [](unsigned char c) { return c < ' ' && c != '\n' && c != '\t'; })) {
    return;
  }
  try {
    const std::optional<Document> ours = nfold::io::parse_plain(text);
    if (!ours) throw input.error("not plain");
    const Document theirs = nfold::io::parse_yaml(text);
    require(ours->empty() == theirs.empty() &&
                (ours->empty() || are_alike(*ours, theirs, Document::kRoot)),
            "both parsers give the same document");
  } catch (const nfold::io::Fault& fault) {
    throw input.error(fault.message);
  }
}

}  // namespace

std::vector<Parser> model_parsers() {
  return {{"model-yaml", read_and_write}, {"model-plain", compare_with_yaml_cpp}};
}

}  // namespace nfold::fuzz
