#include "cli/cluster/head.hpp"

#include <fmt/core.h>

#include <iostream>
#include <utility>

#include "base/tool/long_run.hpp"

namespace nfold::cli {

Head::Head(Network& network, base::Settings settings, Clock::time_point start,
           std::atomic<bool>& cancel)
    : Terminal(std::move(settings), std::cout, std::cerr, start, &cancel),
      network_(network),
      cancel_(cancel) {}

Head::~Head() {
  if (server_.joinable()) return;
  std::stop_source at_once;
  at_once.request_stop();
  serve(at_once.get_token(), nullptr);
}

KnownFile& Head::known(const std::string& path) {
  const auto [place, is_new] = files_.try_emplace(path);
  if (is_new) place->second = {path, Terminal::identity_of(path)};
  return place->second;
}

std::string Head::identity_of(const std::string& path) {
  return known(path).identity;
}

Source Head::source(const std::string& path) {
  const Source found = Terminal::source(path);
  KnownFile& file = known(path);
  if (!file.bytes) {
    const base::ReadingLimits scope(limits());
    file.bytes = base::read_bytes(found);
  }
  return Source::memory(*file.bytes, base::name_of(found));
}

base::Link* Head::begin_long_run(const base::Subject& subject) {
  base::LongRun& home = open_long_run(subject, network_.size());
  Briefing briefing{subject, home.run(), home.link().slice().count()};
  for (auto& [path, file] : files_) briefing.files.push_back(std::move(file));
  std::string bytes = base::pack(briefing);
  send_to_all(kStart);
  network_.broadcast(bytes);
  server_ =
      std::jthread([this, &home](const std::stop_token& stop) { serve(stop, &home.ledger()); });
  detail(fmt::format("ranks: {}", network_.size()));
  return &home.link();
}

void Head::send_to_all(Mail mail) {
  for (int rank = 1; rank < network_.size(); ++rank) {
    network_.send(rank, Network::Channel::mail, {mail});
  }
}

void Head::serve(const std::stop_token& stop, base::Ledger* ledger) {
  // A rank waits half of this for its parts, which is a hundredth of a slice.
  Backoff backoff(std::chrono::milliseconds(1));
  std::vector<std::uint64_t> rung(network_.size());
  bool has_ended = false;
  for (int staying = network_.size() - 1; staying > 0;) {
    if (stop.stop_requested() && !std::exchange(has_ended, true)) send_to_all(kEnd);
    for (int rank = 1; !has_ended && rank < network_.size(); ++rank) {
      const std::uint64_t rings = ledger->bell(rank);
      if (std::exchange(rung[rank], rings) != rings) {
        network_.send(rank, Network::Channel::mail, {kRing});
      }
    }
    if (const std::optional<Network::Message> message = network_.poll(Network::Channel::mail)) {
      if (answer(*message, ledger)) --staying;
      backoff.reset();
    } else {
      backoff.sleep();
    }
  }
}

bool Head::answer(const Network::Message& message, base::Ledger* ledger) {
  const char mail = message.bytes.at(0);
  const std::string_view rest = std::string_view(message.bytes).substr(1);
  if (mail == kInterrupt) cancel_ = true;
  if (ledger == nullptr) return mail == kGoodbye;
  if (mail == kAsk || mail == kPost) {
    const std::string reply = ledger->serve(message.sender, rest);
    if (mail == kAsk) network_.send(message.sender, Network::Channel::replies, reply);
  } else if (mail == kLeave) {
    ledger->dismiss(message.sender);
    if (!rest.empty()) {
      warn_while_searching(
          fmt::format("rank {} has left the search to the others: {}", message.sender, rest));
    }
  }
  return mail == kGoodbye;
}

}  // namespace nfold::cli
