#include "base/tool/checkpoint.hpp"

#include <fmt/core.h>
#include <zlib.h>

#include <filesystem>

#include "base/input/input.hpp"
#include "base/ledger/packing.hpp"
#include "base/text/text.hpp"

namespace nfold::base {
namespace {

constexpr std::string_view kCheckpointMark = "nfold checkpoint ";
constexpr std::int64_t kCheckpointVersion = 1;
constexpr std::size_t kChecksumBytes = 4;

std::string checksum_of(std::string_view bytes) {
  const auto sum = crc32_z(0, reinterpret_cast<const Bytef*>(bytes.data()), bytes.size());
  std::string low_first;
  for (unsigned shift = 0; shift < 32; shift += 8) low_first += static_cast<char>(sum >> shift);
  return low_first;
}

// Returns the length of the first line.
std::size_t check_first_line(std::string_view bytes) {
  require_intact(!bytes.empty(), "the file is empty");
  require_intact(!kCheckpointMark.starts_with(bytes), "it is cut short");
  if (!bytes.starts_with(kCheckpointMark)) throw InputError("this is no checkpoint of nfold");
  const std::size_t end = bytes.find('\n');
  require_intact(end != std::string_view::npos, "it is cut short");
  const auto version = parse_integer(bytes.substr(0, end).substr(kCheckpointMark.size()));
  require_intact(version >= 1, "its first line has no version");
  if (*version > kCheckpointVersion) {
    throw InputError(
        fmt::format("the checkpoint has format version {}, which needs a newer nfold; this one "
                    "reads version {}",
                    *version, kCheckpointVersion));
  }
  return end + 1;
}

void check_subject(const Subject& stored, const Subject& own) {
  if (stored.program != own.program) {
    throw InputError(
        fmt::format("the checkpoint is for another input: {} wrote it", printable(stored.program)));
  }
  if (stored.input != own.input) {
    throw InputError("the checkpoint is for another input, or for this one read in another way");
  }
  if (stored.question != own.question) {
    throw InputError("the checkpoint is for another question about this input");
  }
}

}  // namespace

std::string encode_checkpoint(const Checkpoint& checkpoint) {
  std::string bytes = fmt::format("{}{}\n", kCheckpointMark, kCheckpointVersion);
  bytes += pack(checkpoint);
  return bytes += checksum_of(bytes);
}

Checkpoint decode_checkpoint(std::string_view bytes) {
  const std::size_t start = check_first_line(bytes);
  require_intact(bytes.size() >= start + kChecksumBytes, "it is cut short");
  const std::string_view summed = bytes.substr(0, bytes.size() - kChecksumBytes);
  require_intact(bytes.ends_with(checksum_of(summed)), "its checksum does not match");
  auto checkpoint = unpack<Checkpoint>(summed.substr(start));
  require_intact(0 <= checkpoint.runs && checkpoint.runs < INT64_MAX, "a count is out of range");
  return checkpoint;
}

Checkpoint read_checkpoint(const std::string& path, const Subject& subject) {
  std::error_code ignored;
  const std::filesystem::file_type type = std::filesystem::status(path, ignored).type();
  if (type == std::filesystem::file_type::not_found) return {subject};
  if (type != std::filesystem::file_type::regular) {
    throw InputError(fmt::format("--checkpoint is {}; expected a regular file", quote(path)));
  }
  const std::string bytes = read_bytes(Source::file(path));
  try {
    Checkpoint checkpoint = decode_checkpoint(bytes);
    check_subject(checkpoint.subject, subject);
    return checkpoint;
  } catch (const InputError& refusal) {
    throw InputError(fmt::format("{}: {}; it is left as it is. To start anew, name another file",
                                 path, refusal.what()));
  }
}

}  // namespace nfold::base
