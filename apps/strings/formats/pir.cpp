// PIR, or NBRF, as MODELLER and Clustal write it: '>P1;name', a line of description, and letters up
// to a star. Any other line outside an entry is a comment.

#include <algorithm>

#include "base/text/text.hpp"
#include "strings/formats/readers.hpp"

namespace nfold::strings {
namespace {

bool is_header(std::string_view line) {
  constexpr std::string_view kTypes[] = {">P1;", ">F1;", ">D1;", ">DL;", ">DC;",
                                         ">RL;", ">RC;", ">N1;", ">N3;", ">XX;"};
  return std::ranges::find(kTypes, line.substr(0, 4)) != std::end(kTypes);
}

bool is_pir_comment(std::string_view line) {
  return line[0] == '#' || line[0] == ';' || (line.size() > 1 && line[1] == ';');
}

}  // namespace

bool is_pir(const base::Input& input) {
  base::Lines lines(input);
  while (lines.next_filled() && is_pir_comment(lines.line())) {
  }
  return is_header(lines.line());
}

void read_pir(Draft& draft) {
  const auto close = [&] {
    if (draft.records.empty()) return;
    Record& record = draft.records.back();
    if (!record.letters.ends_with('*')) {
      throw draft.input.error(record.line, base::quote(record.name) +
                                               " has no closing *; expected a PIR entry: a "
                                               "description on one line, letters, and a star");
    }
    record.letters.pop_back();
  };
  for (base::Lines lines(draft.input); lines.next_filled();) {
    const std::string_view line = lines.line();
    if (is_header(line)) {
      close();
      draft.add(base::trim(line.substr(4)), lines.number());
      lines.next();  // The description, which may be empty.
    } else if (!is_pir_comment(line)) {
      if (line[0] == '>' || draft.records.empty()) {
        throw lines.unexpected(line, "a PIR header, as in '>P1;name'");
      }
      draft.append(draft.records.back(), line);
    }
  }
  close();
}

}  // namespace nfold::strings
