// The session of rank 0. It searches like any rank, while a thread that mostly sleeps serves the
// ledger to the others.
#pragma once

#include <map>

#include "base/ledger/ledger.hpp"
#include "cli/cluster/network.hpp"
#include "cli/cluster/protocol.hpp"
#include "cli/terminal.hpp"

namespace nfold::cli {

class Head final : public Terminal {
 public:
  // A signal to any rank sets `cancel`.
  Head(Network& network, base::Settings settings, Clock::time_point start,
       std::atomic<bool>& cancel);
  // Waits until the other ranks have ended.
  ~Head() override;

  [[nodiscard]] Source source(const std::string& path) override;
  [[nodiscard]] std::string identity_of(const std::string& path) override;

 private:
  base::Link* begin_long_run(const base::Subject& subject) override;
  KnownFile& known(const std::string& path);
  void send_to_all(Mail mail);
  void serve(const std::stop_token& stop, base::Ledger* ledger);
  // Returns whether it was the sender's last.
  bool answer(const Network::Message& message, base::Ledger* ledger);

  Network& network_;
  std::atomic<bool>& cancel_;
  std::map<std::string, KnownFile> files_;
  std::jthread server_;
};

}  // namespace nfold::cli
