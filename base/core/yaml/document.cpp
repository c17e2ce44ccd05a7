#include "base/core/yaml/document.hpp"

#include <fmt/core.h>

namespace nfold::io {
namespace {

constexpr std::size_t kMostDepth = 32;  // A model needs 6.
// Aliases of aliases multiply, so a short text could otherwise fill the memory.
constexpr std::size_t kMostAliasedNodes = 20'000'000;
// A long scalar weighs as much as the nodes that would take the same memory.
constexpr std::size_t kBytesPerNode = 32;

bool has_children(Kind kind) {
  return kind == Kind::list || kind == Kind::map;
}

}  // namespace

Fault Document::too_deep(std::size_t line) {
  return {line, fmt::format("lists and maps nest more than {} deep", kMostDepth)};
}

void Document::reserve(std::size_t bytes) {
  nodes_.reserve(bytes / 3);
  texts_.reserve(bytes);
}

NodeId Document::add(Kind kind, std::size_t line, std::size_t link, std::size_t size) {
  nodes_.push_back({kind, static_cast<std::uint32_t>(line), static_cast<std::uint32_t>(link),
                    static_cast<std::uint32_t>(size)});
  return NodeId{nodes_.size() - 1};
}

NodeId Document::add_null(std::size_t line) {
  ++weight_;
  return add(Kind::null, line, 0, 0);
}

NodeId Document::add_scalar(std::size_t line, std::string_view text) {
  weight_ += 1 + text.size() / kBytesPerNode;
  texts_ += text;
  return add(Kind::scalar, line, texts_.size() - text.size(), text.size());
}

void Document::add_alias(std::size_t line, NodeId target) {
  const Node& node = at(target);
  if (has_children(node.kind) && node.link == 0) {
    throw Fault{line, "an alias stands inside the value that it names"};
  }
  const std::size_t weight = has_children(node.kind) ? node.size : 1 + node.size / kBytesPerNode;
  weight_ += weight;
  aliased_weight_ += weight;
  if (aliased_weight_ > kMostAliasedNodes) {
    throw Fault{line, fmt::format("the model is too large: its aliases repeat more than {} values",
                                  kMostAliasedNodes)};
  }
  add(Kind::alias, line, static_cast<std::size_t>(target), 0);
}

NodeId Document::open(std::size_t line, Kind kind) {
  if (open_.size() == kMostDepth) throw too_deep(line);
  open_.push_back(nodes_.size());
  return add(kind, line, 0, weight_++);
}

void Document::close() {
  Node& node = nodes_[open_.back()];
  open_.pop_back();
  node.link = static_cast<std::uint32_t>(nodes_.size());
  node.size = static_cast<std::uint32_t>(weight_ - node.size);
}

std::vector<NodeId> Document::children(NodeId id) const {
  std::vector<NodeId> children;
  children.reserve(8);
  for (std::size_t index = static_cast<std::size_t>(id) + 1; index < at(id).link;) {
    const Node& child = nodes_[index];
    children.push_back(NodeId{child.kind == Kind::alias ? child.link : index});
    index = has_children(child.kind) ? child.link : index + 1;
  }
  return children;
}

}  // namespace nfold::io
