#include "base/input/xml.hpp"

#include <expat.h>
#include <fmt/core.h>

#include <algorithm>
#include <new>
#include <utility>

#include "base/input/input_limits.hpp"
#include "base/input/reading_limits.hpp"
#include "base/text/text.hpp"

namespace nfold::base {
namespace {

std::string_view without_prefix(std::string_view name) {
  return name.substr(name.find(':') + 1);
}

}  // namespace

std::optional<std::string_view> XmlAttributes::find(std::string_view name) const {
  std::optional<std::string_view> prefixed;
  for (const char** pair = pairs_; *pair != nullptr; pair += 2) {
    const std::string_view local = without_prefix(pair[0]);
    if (local.size() != name.size() || !equals_ignoring_case(local, name)) continue;
    if (local.data() == pair[0]) return pair[1];
    prefixed = pair[1];
  }
  return prefixed;
}

XmlReader::XmlReader(std::string name, std::string_view text)
    : name_(std::move(name)),
      text_(text),
      start_(std::min(text.find_first_not_of(" \t\r\n"), text.size())),
      parser_(XML_ParserCreate("UTF-8")) {
  if (parser_ == nullptr) throw std::bad_alloc();
  XML_SetUserData(parser_, this);
  XML_SetElementHandler(parser_, handle<&XmlReader::on_open>, handle<&XmlReader::on_close>);
  XML_SetCharacterDataHandler(parser_, handle<&XmlReader::on_characters>);
  XML_SetEntityDeclHandler(parser_, [](void* reader, const char* entity, auto... /*details*/) {
    handle<&XmlReader::on_entity>(reader, entity);
  });
}

XmlReader::~XmlReader() {
  XML_ParserFree(parser_);
}

void XmlReader::parse() {
  constexpr std::size_t kPiece = 1 << 20;  // Expat takes an int, and limits want a look.
  for (std::size_t at = start_; at <= text_.size(); at += kPiece) {
    heed_reading_limits();
    const std::string_view piece = text_.substr(at, kPiece);
    const auto status =
        XML_Parse(parser_, piece.data(), static_cast<int>(piece.size()), piece.size() < kPiece);
    if (failure_) std::rethrow_exception(failure_);
    if (status == XML_STATUS_OK) continue;
    throw unexpected(
        place().substr(0, place().find('\n')),
        fmt::format("well-formed XML ({})", XML_ErrorString(XML_GetErrorCode(parser_))));
  }
}

// An exception must not pass through Expat's C frames.
template <auto Method, class... Arguments>
void XmlReader::handle(void* reader, Arguments... arguments) {
  auto& self = *static_cast<XmlReader*>(reader);
  if (self.failure_) return;
  try {
    (self.*Method)(arguments...);
  } catch (...) {
    self.failure_ = std::current_exception();
    XML_StopParser(self.parser_, XML_FALSE);
  }
}

void XmlReader::on_open(const char* element, const char** attributes) {
  if (++depth_ > kMostNesting) {
    throw error(
        fmt::format("elements are nested too deeply; expected at most {} levels", kMostNesting));
  }
  open(without_prefix(element), XmlAttributes(attributes));
}

void XmlReader::on_close(const char* element) {
  close(without_prefix(element));
  --depth_;
}

void XmlReader::on_characters(const char* piece, int size) {
  characters({piece, static_cast<std::size_t>(size)});
}

// Entities can multiply without end, and none of our formats needs them.
void XmlReader::on_entity(const char* entity) {
  throw unexpected(entity, "no declarations of entities");
}

std::string_view XmlReader::place() const {
#if XML_MAJOR_VERSION * 100 + XML_MINOR_VERSION >= 209
  const auto at = static_cast<std::size_t>(XML_GetCurrentByteIndex64(parser_));
#else
  const auto at = static_cast<std::size_t>(XML_GetCurrentByteIndex(parser_));
#endif
  return text_.substr(start_ + std::min(at, text_.size() - start_));
}

InputError XmlReader::error(std::string_view message) const {
  const auto line = std::count(text_.data(), place().data(), '\n') + 1;
  return InputError{fmt::format("{}:{}: {}", name_, line, message)};
}

InputError XmlReader::unexpected(std::string_view found, std::string_view what) const {
  return error(fmt::format("found {}; expected {}",
                           found.empty() ? "the end of the file" : quote(found), what));
}

}  // namespace nfold::base
