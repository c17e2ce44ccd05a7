// The only file that includes MPI. An error there ends the whole job, which is MPI's default.
#include <mpi.h>

#include <algorithm>
#include <climits>
#include <cstdint>
#include <mutex>
#include <stdexcept>

#include "cli/cluster/network.hpp"
#include "nfold/program.hpp"

namespace nfold::cli {
namespace {

class MpiNetwork final : public Network {
 public:
  MpiNetwork() {
    int threading = 0;
    MPI_Init_thread(nullptr, nullptr, MPI_THREAD_SERIALIZED, &threading);
    if (threading < MPI_THREAD_SERIALIZED) {
      throw InputError("--mpi needs an MPI library that threads can call in turn");
    }
    MPI_Comm_rank(MPI_COMM_WORLD, &rank_);
    MPI_Comm_size(MPI_COMM_WORLD, &size_);
    MPI_Comm machine = MPI_COMM_NULL;
    MPI_Comm_split_type(MPI_COMM_WORLD, MPI_COMM_TYPE_SHARED, 0, MPI_INFO_NULL, &machine);
    MPI_Comm_size(machine, &ranks_here_);
    MPI_Comm_free(&machine);
  }
  ~MpiNetwork() override { MPI_Finalize(); }

  [[nodiscard]] int rank() const override { return rank_; }
  [[nodiscard]] int size() const override { return size_; }
  [[nodiscard]] int ranks_on_this_machine() const override { return ranks_here_; }

  void send(int receiver, Channel channel, const std::string& bytes) override {
    if (bytes.size() > INT_MAX) throw std::length_error("a message between ranks exceeds 2 GB");
    const std::lock_guard lock(mutex_);
    MPI_Send(bytes.data(), static_cast<int>(bytes.size()), MPI_BYTE, receiver,
             static_cast<int>(channel), MPI_COMM_WORLD);
  }

  std::optional<Message> poll(Channel channel) override {
    const std::lock_guard lock(mutex_);
    int has_come = 0;
    MPI_Status status{};
    // A probe that finds nothing may itself bring a message in.
    for (int tries = 0; tries < 2 && has_come == 0; ++tries) {
      MPI_Iprobe(MPI_ANY_SOURCE, static_cast<int>(channel), MPI_COMM_WORLD, &has_come, &status);
    }
    if (has_come == 0) return std::nullopt;
    int length = 0;
    MPI_Get_count(&status, MPI_BYTE, &length);
    Message message{status.MPI_SOURCE, std::string(length, '\0')};
    MPI_Recv(message.bytes.data(), length, MPI_BYTE, status.MPI_SOURCE, status.MPI_TAG,
             MPI_COMM_WORLD, MPI_STATUS_IGNORE);
    return message;
  }

  void broadcast(std::string& bytes) override {
    constexpr std::uint64_t kPiece = 1U << 30U;  // MPI counts in an int.
    const std::lock_guard lock(mutex_);
    std::uint64_t length = bytes.size();
    MPI_Bcast(&length, 1, MPI_UINT64_T, 0, MPI_COMM_WORLD);
    bytes.resize(length);
    for (std::uint64_t start = 0; start < length; start += kPiece) {
      MPI_Bcast(&bytes[start], static_cast<int>(std::min(kPiece, length - start)), MPI_BYTE, 0,
                MPI_COMM_WORLD);
    }
  }

 private:
  std::mutex mutex_;
  int rank_ = 0;
  int size_ = 1;
  int ranks_here_ = 1;
};

}  // namespace

std::unique_ptr<Network> join_network() {
  return std::make_unique<MpiNetwork>();
}

}  // namespace nfold::cli
