#include "base/input/encoding.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cstdint>
#include <cstring>
#include <optional>

#include "base/core/utf8.hpp"
#include "base/text/text.hpp"
#include "nfold/program.hpp"

namespace nfold::base {
namespace {

using namespace std::string_view_literals;

enum class ByteOrder { little, big };

// Without a mark, UTF-16 shows in the zero halves of its ASCII characters.
std::optional<ByteOrder> utf16_order(std::string_view bytes) {
  if (bytes.starts_with("\xff\xfe")) return ByteOrder::little;
  if (bytes.starts_with("\xfe\xff")) return ByteOrder::big;
  const std::size_t units = std::min<std::size_t>(bytes.size() / 2, 256);
  std::array<std::size_t, 2> zeros{};
  for (std::size_t i = 0; i < 2 * units; ++i) zeros[i % 2] += bytes[i] == '\0' ? 1 : 0;
  if (2 * zeros[1] > units && 8 * zeros[0] < units) return ByteOrder::little;
  if (2 * zeros[0] > units && 8 * zeros[1] < units) return ByteOrder::big;
  return std::nullopt;
}

std::optional<std::string> from_utf16(std::string_view bytes, ByteOrder order) {
  if (bytes.size() % 2 != 0) return std::nullopt;
  const std::size_t high = order == ByteOrder::little ? 1 : 0;
  const auto unit = [&](std::size_t at) -> char32_t {
    return static_cast<unsigned char>(bytes[at + high]) * 256U +
           static_cast<unsigned char>(bytes[at + 1 - high]);
  };
  std::string text;
  text.reserve(bytes.size() / 2);
  for (std::size_t at = 0; at < bytes.size(); at += 2) {
    char32_t code = unit(at);
    if (code >= 0xd800 && code < 0xe000) {
      at += 2;
      if (code >= 0xdc00 || at == bytes.size() || (unit(at) & 0xfc00) != 0xdc00) return {};
      code = 0x10000 + ((code - 0xd800) << 10) + (unit(at) - 0xdc00);
    }
    append_utf8(text, code);
  }
  return text;
}

void append_windows_1252(std::string& text, char byte) {
  // The code page differs from Latin-1 only from 0x80 to 0x9f.
  constexpr std::u16string_view kFrom0x80 = u"€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";
  static_assert(kFrom0x80.size() == 32);
  const auto code = static_cast<unsigned char>(byte);
  append_utf8(text, code >= 0x80 && code < 0xa0 ? kFrom0x80[code - 0x80] : code);
}

// The first byte that is no part of a UTF-8 character.
std::optional<std::size_t> find_stray_byte(std::string_view text) {
  for (std::size_t at = 0; at < text.size();) {
    std::array<std::uint64_t, 4> words{};
    if (text.size() - at >= sizeof words) {
      std::memcpy(words.data(), &text[at], sizeof words);
      if (((words[0] | words[1] | words[2] | words[3]) & 0x8080808080808080) == 0) {
        at += sizeof words;
        continue;
      }
    }
    const std::size_t length = utf8_length(text.substr(at));
    if (length == 0) return at;
    at += length;
  }
  return std::nullopt;
}

// In a code page, bytes form a UTF-8 character only by rare accident.
bool is_mostly_utf8(std::string_view text) {
  std::ptrdiff_t lead = 0;
  while (!text.empty()) {
    const std::size_t length = utf8_length(text);
    if (length != 1) lead += length == 0 ? -1 : 1;
    text.remove_prefix(std::max<std::size_t>(length, 1));
  }
  return lead >= 0;
}

std::size_t line_at(std::string_view text, std::size_t at) {
  return std::count(text.data(), text.data() + at, '\n') + 1;
}

DecodedText guess_encoding(std::string_view bytes, std::size_t first_stray, std::string_view name) {
  const bool keep_utf8 = is_mostly_utf8(bytes);
  std::string guess;
  append_windows_1252(guess, bytes[first_stray]);
  DecodedText decoded;
  decoded.warning = fmt::format(
      "{}:{}: the byte 0x{:02x} is not UTF-8, so {} read as Windows-1252, where it is '{}'; if "
      "names come out wrong, save the file as UTF-8",
      name, line_at(bytes, first_stray), static_cast<unsigned char>(bytes[first_stray]),
      keep_utf8 ? "such bytes were" : "the file was", guess);
  decoded.text.reserve(bytes.size() + bytes.size() / 8);
  while (!bytes.empty()) {
    const std::size_t length = keep_utf8 ? utf8_length(bytes) : 0;
    if (length == 0) append_windows_1252(decoded.text, bytes[0]);
    decoded.text += bytes.substr(0, length);
    bytes.remove_prefix(std::max<std::size_t>(length, 1));
  }
  return decoded;
}

void unify_line_ends(std::string& text) {
  std::size_t from = text.find('\r');
  if (from == std::string::npos) return;
  std::size_t to = from;
  while (from < text.size()) {  // text[from] is a CR.
    ++from;
    if (from == text.size() || text[from] != '\n') text[to++] = '\n';
    const std::size_t end = std::min(text.find('\r', from), text.size());
    std::memmove(&text[to], &text[from], end - from);
    to += end - from;
    from = end;
  }
  text.resize(to);
}

// Files that were joined have one at the start of later lines too.
void drop_byte_order_marks(std::string& text) {
  constexpr auto kMark = "\xef\xbb\xbf"sv;
  std::size_t to = std::min(text.find(kMark), text.size());
  for (std::size_t from = to; from < text.size();) {
    if ((to == 0 || text[to - 1] == '\n') && text.compare(from, kMark.size(), kMark) == 0) {
      from += kMark.size();
      continue;
    }
    const std::size_t end = std::min(text.find(kMark, from + 1), text.size());
    std::memmove(&text[to], &text[from], end - from);
    to += end - from;
    from = end;
  }
  text.resize(to);
}

// As text is copied from Markdown.
void drop_code_fence(std::string& text) {
  const std::string_view filled = trim(text);
  if (!filled.starts_with("```") || !filled.ends_with("\n```")) return;
  const std::size_t start = filled.data() - text.data();
  const std::size_t opening = filled.find('\n');
  text.resize(start + filled.size() - 3);
  text.erase(start, opening);
}

void refuse_archives(std::string_view bytes, std::string_view name) {
  constexpr std::array<std::array<std::string_view, 2>, 8> kArchives = {{
      {"\x1f\x8b", "gzipped twice"},
      {"%PDF-", "a PDF document"},
      {"{\\rtf", "in Rich Text Format"},
      {"\xff\xfe\0\0"sv, "in UTF-32"},
      {"\xd0\xcf\x11\xe0", "an .xls spreadsheet, an encrypted one or another office document"},
      {"BZh91AY&SY", "compressed with bzip2"},
      {"\xfd\x37zXZ", "compressed with xz"},
      {"\x28\xb5\x2f\xfd", "compressed with zstd"},
  }};
  for (const auto& [magic, kind] : kArchives) {
    if (bytes.starts_with(magic)) {
      throw nfold::InputError(
          fmt::format("{}: the file is {}; expected text, plain or gzipped, or .xlsx", name, kind));
    }
  }
  constexpr std::size_t kTarMagicAt = 257;
  if (bytes.size() > 2 * kTarMagicAt && bytes.substr(kTarMagicAt - 1).starts_with("\0ustar"sv)) {
    throw nfold::InputError(fmt::format("{}: the file is a tar archive; unpack it first", name));
  }
}

}  // namespace

DecodedText decode_text(std::string bytes, std::string_view name) {
  refuse_archives(bytes, name);
  if (const auto order = utf16_order(bytes)) {
    auto text = from_utf16(bytes, *order);
    if (!text) throw nfold::InputError(fmt::format("{}: the UTF-16 text is cut or damaged", name));
    bytes = std::move(*text);
  }
  while (bytes.ends_with('\0') || bytes.ends_with('\x1a')) bytes.pop_back();
  unify_line_ends(bytes);
  drop_byte_order_marks(bytes);
  drop_code_fence(bytes);
  if (const std::size_t nul = bytes.find('\0'); nul != std::string::npos) {
    throw nfold::InputError(
        fmt::format("{}:{}: found a NUL byte; expected text in UTF-8, UTF-16 or Windows-1252", name,
                    line_at(bytes, nul)));
  }
  if (const auto stray = find_stray_byte(bytes)) return guess_encoding(bytes, *stray, name);
  return {std::move(bytes)};
}

}  // namespace nfold::base
