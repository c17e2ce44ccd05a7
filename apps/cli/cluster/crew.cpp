#include "cli/cluster/crew.hpp"

#include <stdexcept>
#include <utility>

#include "base/tool/long_run.hpp"
#include "cli/cluster/protocol.hpp"

namespace nfold::cli {
namespace {

// Hears the head's mail, and passes on a signal.
class Listener {
 public:
  Listener(Network& network, const std::atomic<bool>& signalled)
      : network_(network), signalled_(signalled) {}

  std::atomic<std::uint64_t> bell = 0;
  std::atomic<bool> has_ended = false;

  // Returns kStart or kEnd.
  char wait() {
    // A better solution is this late at most.
    Backoff backoff(std::chrono::milliseconds(2));
    while (true) {
      if (signalled_ && !std::exchange(has_passed_on_, true)) {
        network_.send(0, Network::Channel::mail, {kInterrupt});
      }
      const std::optional<Network::Message> message = network_.poll(Network::Channel::mail);
      if (!message) {
        backoff.sleep();
      } else if (message->bytes.at(0) == kRing) {
        ++bell;
      } else {
        has_ended = message->bytes[0] == kEnd;
        return message->bytes[0];
      }
    }
  }

 private:
  Network& network_;
  const std::atomic<bool>& signalled_;
  bool has_passed_on_ = false;
};

class RemoteLink final : public base::Link {
 public:
  RemoteLink(Network& network, const Listener& listener, const Briefing& briefing)
      : Link(listener.bell, base::salt_of(briefing.run, network.rank()),
             std::chrono::nanoseconds(briefing.slice_nanoseconds)),
        network_(network) {}

  std::string ask(const std::string& request) override {
    const std::lock_guard lock(mutex_);
    network_.send(0, Network::Channel::mail, static_cast<char>(kAsk) + request);
    for (Backoff backoff(std::chrono::microseconds(200));; backoff.sleep()) {
      if (auto reply = network_.poll(Network::Channel::replies)) return std::move(reply->bytes);
    }
  }

  void post(const std::string& request) override {
    const std::lock_guard lock(mutex_);
    network_.send(0, Network::Channel::mail, static_cast<char>(kPost) + request);
  }

 private:
  Network& network_;
  std::mutex mutex_;  // One thread at a time has a reply to wait for.
};

class CrewSession final : public base::Session {
 public:
  CrewSession(const base::Settings& settings, Briefing briefing, base::Link& link,
              const std::atomic<bool>& cancel)
      : Session(settings, Clock::now(), &cancel), briefing_(std::move(briefing)), link_(link) {}

  // Why it stopped before the head did, if it did.
  std::string failure;

  [[nodiscard]] Source source(const std::string& path) override {
    return Source::memory(known(path).bytes.value(), base::name_of(Source::file(path)));
  }
  [[nodiscard]] std::string identity_of(const std::string& path) override {
    return known(path).identity;
  }

 private:
  [[nodiscard]] const KnownFile& known(const std::string& path) const {
    const auto file = std::ranges::find(briefing_.files, path, &KnownFile::path);
    if (file == briefing_.files.end()) throw InputError("rank 0 has not read " + path);
    return *file;
  }

  base::Link* begin_long_run(const base::Subject& subject) override {
    if (subject != briefing_.subject) throw InputError("it was given another question than rank 0");
    briefing_.files.clear();
    return &link_;
  }

  void enter(Stage /*stage*/) override {}
  void show(std::string_view /*label*/, std::string_view /*message*/) override {}
  void show_progress(const Progress& /*progress*/, int /*decimals*/) override {}
  void deliver(const Ending& ending) override {
    if (ending.outcome != nullptr && ending.outcome->stopped == Limit::memory) {
      failure = "it reached its memory limit";
    }
  }

  Briefing briefing_;
  base::Link& link_;
};

void search_beside_head(Network& network, Listener& listener, const base::Settings& settings,
                        const std::function<void(base::Session&)>& body) {
  std::string bytes;
  network.broadcast(bytes);
  auto briefing = base::unpack<Briefing>(std::exchange(bytes, {}));
  const std::jthread listening([&] { listener.wait(); });
  RemoteLink link(network, listener, briefing);
  CrewSession session(settings, std::move(briefing), link, listener.has_ended);
  try {
    session.host(body);
  } catch (const std::exception& fault) {
    session.failure = fault.what();
  }
  network.send(0, Network::Channel::mail, static_cast<char>(kLeave) + session.failure);
}

}  // namespace

void serve_as_crew(Network& network, base::Settings& settings, const std::atomic<bool>& signalled,
                   const std::function<void(base::Session&)>& body) {
  settings.time_limit.reset();
  for (std::string* path : {&settings.checkpoint_path, &settings.certificate_path,
                            &settings.export_path, &settings.output_path, &settings.plot_path}) {
    path->clear();
  }
  Listener listener(network, signalled);
  if (listener.wait() == kStart) search_beside_head(network, listener, settings, body);
  network.send(0, Network::Channel::mail, {kGoodbye});
}

}  // namespace nfold::cli
