#include "coloring/formats/tables/look_alikes.hpp"

#include <algorithm>
#include <string>
#include <unordered_map>

#include "base/core/utf8.hpp"
#include "base/text/case_fold.hpp"

namespace nfold::coloring {
namespace {

constexpr Vertex kMostTypedNames = 100'000;
constexpr char kAccented = '\0';

struct Spelling {
  std::string folded;
  std::string outline;  // With kAccented for each letter beyond ASCII.
  bool has_loose_accent = false;
};

Spelling spelling_of(const std::string& name) {
  constexpr char32_t kFullWidthShift = U'Ａ' - U'A';
  if (base::is_ascii(name)) {
    return {base::fold_case(
                std::string_view(name).substr(0, name.size() - (name.ends_with('.') ? 1 : 0))),
            ""};
  }
  Spelling spelling;
  for (std::string_view rest = name; !rest.empty();) {
    const std::size_t length = std::max<std::size_t>(base::utf8_length(rest), 1);
    char32_t code = base::code_point(rest.substr(0, length));
    rest.remove_prefix(length);
    if (code >= U'！' && code <= U'～') code -= kFullWidthShift;
    if (code == U'\u00a0') code = ' ';
    if (code == '.' && rest.empty()) break;
    base::append_utf8(spelling.folded, code);
    if (code >= U'\u0300' && code <= U'\u036f' && !spelling.outline.empty()) {
      spelling.has_loose_accent = true;
      spelling.outline.pop_back();
    }
    spelling.outline += code < 0x80 ? static_cast<char>(code) : kAccented;
  }
  spelling.folded = base::fold_case(spelling.folded);
  return spelling;
}

}  // namespace

std::optional<Edge> find_look_alikes(const VertexNames& names) {
  if (names.size() > kMostTypedNames || names.are_numbers()) return std::nullopt;
  std::unordered_map<std::string, Vertex> by_folded;
  std::unordered_map<std::string, std::pair<Vertex, bool>> by_outline;
  for (Vertex vertex = 0; vertex < names.size(); ++vertex) {
    const Spelling spelling = spelling_of(names[vertex]);
    const Vertex same = by_folded.emplace(spelling.folded, vertex).first->second;
    if (same != vertex) return Edge{same, vertex};
    if (spelling.outline.find(kAccented) == std::string::npos) continue;
    const auto [similar, is_loose] =
        by_outline.try_emplace(spelling.outline, vertex, spelling.has_loose_accent).first->second;
    if (is_loose != spelling.has_loose_accent) return Edge{similar, vertex};
  }
  return std::nullopt;
}

}  // namespace nfold::coloring
