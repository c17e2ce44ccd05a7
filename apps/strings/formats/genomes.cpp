// MAF and Mauve's XMFA, which hold a genome alignment as a series of blocks. The blocks are joined
// if each has the same sequences; any other file has no one alignment.

#include <fmt/core.h>

#include "base/text/text.hpp"
#include "strings/formats/readers.hpp"

namespace nfold::strings {
namespace {

class Series {
 public:
  explicit Series(Draft& draft) : draft_(draft) {}

  // `key` tells the sequence in every block.
  Record& next(std::string_view key, std::string_view name, const base::Lines& lines) {
    if (blocks_ == 0) {
      keys_.push_back(key);
      draft_.add(name, lines.number());
    }
    if (row_ == keys_.size() || keys_[row_] != key) throw misfit(lines);
    return draft_.records[row_++];
  }

  void end_block(const base::Lines& lines) {
    if (row_ == 0) return;
    if (row_ != keys_.size()) throw misfit(lines);
    for (const Record& record : draft_.records) {
      if (record.letters.size() == draft_.records[0].letters.size()) continue;
      throw lines.error("the rows of the block that ends here differ in length");
    }
    row_ = 0;
    if (++blocks_ == 2) draft_.note(0, "the blocks are joined in the order in which they stand");
  }

 private:
  static InputError misfit(const base::Lines& lines) {
    return lines.error(
        "this block has other sequences than the first; expected the same ones in the same order, "
        "so convert the part that you need to FASTA");
  }

  Draft& draft_;
  std::vector<std::string_view> keys_;
  std::size_t row_ = 0;
  std::size_t blocks_ = 0;
};

}  // namespace

bool is_maf(const base::Input& input) {
  base::Lines lines(input);
  if (lines.next_filled() && lines.line().starts_with("track ")) lines.next_filled();
  return lines.line().starts_with("##maf");
}

// 's name start size strand total letters', under an 'a' for each block.
void read_maf(Draft& draft) {
  Series series(draft);
  base::Lines lines(draft.input);
  while (lines.next_filled()) {
    const std::vector<std::string_view> words = base::split_words(lines.line());
    if (words[0] == "a") series.end_block(lines);
    if (words[0] != "s") continue;
    if (words.size() != 7)
      throw lines.unexpected(lines.line(), "the seven fields of a MAF sequence");
    draft.append(series.next(words[1], words[1], lines), words[6]);
  }
  series.end_block(lines);
  draft.usual_dots = Dots::same;  // As Biopython reads them.
}

bool is_xmfa(const base::Input& input) {
  const std::string_view text = base::trim(input.text());
  return text.starts_with("#FormatVersion") || (text.ends_with("\n=") && is_fasta(input));
}

// '> number:start-end strand name' and letters, with '=' after each block.
void read_xmfa(Draft& draft) {
  Series series(draft);
  Record* record = nullptr;
  base::Lines lines(draft.input);
  while (lines.next_filled()) {
    const std::string_view line = lines.line();
    if (line[0] == '=') {
      series.end_block(lines);
      record = nullptr;
    } else if (line[0] == '>') {
      const std::vector<std::string_view> words = base::split_words(line.substr(1));
      if (words.empty()) throw lines.unexpected(line, "an XMFA header, as in '> 1:1-80 + name'");
      const std::string_view key = words[0].substr(0, words[0].find(':'));
      // Biopython keeps the name in a comment at the end.
      const bool commented = words.size() > 4 && words[words.size() - 2] == "#";
      record = &series.next(key,
                            commented          ? words.back()
                            : words.size() > 2 ? words[2]
                                               : key,
                            lines);
    } else if (line[0] != '#') {
      if (record == nullptr)
        throw lines.unexpected(line, "an XMFA header, as in '> 1:1-80 + name'");
      draft.append(*record, line);
    }
  }
  series.end_block(lines);
}

}  // namespace nfold::strings
