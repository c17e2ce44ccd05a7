#include "coloring/formats/vertex_names.hpp"

#include <charconv>
#include <utility>

#include "base/text/text.hpp"

namespace nfold::coloring {
namespace {

std::uint32_t hash_of(std::string_view name) {
  return static_cast<std::uint32_t>(std::hash<std::string_view>()(name));
}

}  // namespace

VertexNames VertexNames::numbered(Vertex count, Vertex first) {
  VertexNames names;
  names.numbered_ = count;
  names.first_number_ = first;
  return names;
}

std::optional<std::size_t> VertexNames::dense_index(std::string_view name) const {
  if (name.size() > 1 && name.front() == '0') return std::nullopt;
  std::size_t number = 0;
  const auto [end, error] = std::from_chars(name.begin(), name.end(), number);
  if (error != std::errc() || end != name.end() || number >= dense_limit_) return std::nullopt;
  return number;
}

std::size_t VertexNames::probe(std::string_view name, std::uint32_t hash) const {
  const std::size_t mask = slots_.size() - 1;
  for (std::size_t index = hash & mask;; index = (index + 1) & mask) {
    const Slot slot = slots_[index];
    if (slot.vertex == kNoVertex || (slot.hash == hash && text_of(slot.vertex) == name))
      return index;
  }
}

void VertexNames::grow_slots() {
  const std::size_t mask = 2 * slots_.size() - 1;
  for (const Slot slot : std::exchange(slots_, std::vector<Slot>(mask + 1))) {
    if (slot.vertex == kNoVertex) continue;
    std::size_t index = slot.hash & mask;
    while (slots_[index].vertex != kNoVertex) index = (index + 1) & mask;
    slots_[index] = slot;
  }
}

Vertex VertexNames::add(std::string_view name) {
  if (const auto index = dense_index(name)) {
    if (*index >= by_number_.size()) by_number_.resize(*index + *index / 2 + 1, kNoVertex);
    if (by_number_[*index] != kNoVertex) return by_number_[*index];
    by_number_[*index] = size();
  } else {
    const std::uint32_t hash = hash_of(name);
    Slot& slot = slots_[probe(name, hash)];
    if (slot.vertex != kNoVertex) return slot.vertex;
    slot = {size(), hash};
    if (2 * ++filled_slots_ > slots_.size()) grow_slots();
  }
  text_ += name;
  starts_.push_back(text_.size());
  return size() - 1;
}

std::optional<Vertex> VertexNames::find(std::string_view name) const {
  if (numbered_ > 0) {
    const std::int64_t number = base::parse_integer(name).value_or(-1);
    if (number >= first_number_ && number - first_number_ < numbered_) {
      return static_cast<Vertex>(number - first_number_);
    }
  } else if (const auto index = dense_index(name)) {
    if (*index < by_number_.size() && by_number_[*index] != kNoVertex) return by_number_[*index];
  } else if (const Slot slot = slots_[probe(name, hash_of(name))]; slot.vertex != kNoVertex) {
    return slot.vertex;
  }
  return std::nullopt;
}

}  // namespace nfold::coloring
