#include "base/output/output.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <cerrno>
#include <cstring>
#include <filesystem>
#include <ostream>

#include "base/output/draft.hpp"
#include "base/text/text.hpp"
#include "nfold/io.hpp"

namespace nfold::base {
namespace {

namespace fs = std::filesystem;

using ProgramWriter = void (*)(std::ostream&, const nfold::Program&);

ProgramWriter writer_for(const std::string& path) {
  const std::string extension = to_lower(fs::path(path).extension().string());
  if (extension == ".yaml" || extension == ".yml") return nfold::write_yaml;
  if (extension == ".lp") return nfold::write_lp;
  if (extension == ".mps") return nfold::write_mps;
  throw nfold::InputError(
      fmt::format("--export is {}; expected a name ending in .yaml, .lp or .mps", quote(path)));
}

std::string cannot_write(const std::string& path, int cause) {
  return fmt::format("cannot write {}: {}", path, std::strerror(cause));
}

}  // namespace

void check_output_path(const std::string& path, const std::vector<std::string>& inputs) {
  if (path.empty()) return;
  if (path == "-") throw nfold::InputError("cannot write to '-'; expected the name of a file");
  std::error_code ignored;
  for (const std::string& input : inputs) {
    if (fs::equivalent(path, input == "-" ? "/dev/stdin" : input, ignored)) {
      throw nfold::InputError(fmt::format("cannot write {}: it is an input of this run", path));
    }
  }
  if (fs::is_directory(path, ignored)) throw nfold::InputError(cannot_write(path, EISDIR));
  const std::optional<fs::path> file = replaced_file(path);
  if ((access(path.c_str(), W_OK) != 0 && errno != ENOENT) ||
      (file && access(file->parent_path().c_str(), W_OK) != 0)) {
    throw nfold::InputError(cannot_write(path, errno));
  }
}

void write_file(const std::string& path, const std::function<void(std::ostream&)>& write) {
  const int earlier = errno;  // Why standard output failed, if it did: `guarded` will tell.
  Draft draft(path);
  if (draft.error() == ENOSPC || draft.error() == EDQUOT) {
    throw OutputError(cannot_write(path, draft.error()));
  }
  if (draft.error() != 0) throw nfold::InputError(cannot_write(path, draft.error()));
  std::ostream out(&draft);
  write(out);
  if (out) draft.publish();
  if (!out || draft.error() != 0) {
    throw OutputError(cannot_write(path, draft.error() != 0 ? draft.error() : EIO));
  }
  errno = earlier;
}

void check_export_path(const std::string& path) {
  writer_for(path);
}

void write_program(const std::string& path, const nfold::Program& program) {
  const ProgramWriter writer = writer_for(path);
  write_file(path, [&](std::ostream& out) { writer(out, program); });
}

}  // namespace nfold::base
