// Messages between the ranks of a job. mpi.cpp has the one implementation, and no_mpi.cpp stands in
// for it in a build without MPI.
#pragma once

#include <memory>
#include <optional>
#include <string>

namespace nfold::cli {

// Every member is thread-safe. Messages from one rank to another keep their order.
class Network {
 public:
  // Between two ranks, one channel never waits for the other.
  enum class Channel { mail, replies };

  struct Message {
    int sender = 0;
    std::string bytes;
  };

  Network() = default;
  Network(const Network&) = delete;
  Network& operator=(const Network&) = delete;
  // All ranks leave together.
  virtual ~Network() = default;

  [[nodiscard]] virtual int rank() const = 0;
  [[nodiscard]] virtual int size() const = 0;
  // This one included.
  [[nodiscard]] virtual int ranks_on_this_machine() const = 0;

  virtual void send(int receiver, Channel channel, const std::string& bytes) = 0;
  // It never waits for a message, since MPI would do that by spinning.
  [[nodiscard]] virtual std::optional<Message> poll(Channel channel) = 0;
  // All ranks call it, and get the bytes of rank 0.
  virtual void broadcast(std::string& bytes) = 0;
};

// Throws InputError, with the way to get it, in a build without MPI.
[[nodiscard]] std::unique_ptr<Network> join_network();

}  // namespace nfold::cli
