#include "base/tool/machine.hpp"

#include <sched.h>
#include <unistd.h>

#include <algorithm>
#include <fstream>
#include <string>
#include <thread>

#include "base/text/text.hpp"

namespace nfold::base {
namespace {

// A limit on any enclosing control group binds too, so this walks up to the root.
void lower_to_group_limit(const std::string& root, std::string group, const char* file,
                          std::size_t& bytes) {
  while (true) {
    std::size_t limit = 0;
    if (std::ifstream(root + group + file) >> limit) bytes = std::min(bytes, limit);
    const std::size_t slash = group.rfind('/');
    if (slash == std::string::npos) return;
    group.resize(slash);
  }
}

}  // namespace

std::optional<std::size_t> default_memory_limit() {
  const long pages = sysconf(_SC_PHYS_PAGES);
  if (pages <= 0) return std::nullopt;
  auto bytes = static_cast<std::size_t>(pages) * static_cast<std::size_t>(sysconf(_SC_PAGESIZE));
  std::ifstream groups("/proc/self/cgroup");
  for (std::string line; std::getline(groups, line);) {
    const auto fields = split(line, ':');  // id:controllers:path
    if (fields.size() != 3) continue;
    const std::string group(fields[2]);
    if (fields[1].empty()) {
      lower_to_group_limit("/sys/fs/cgroup", group, "/memory.max", bytes);
    } else if (fields[1] == "memory") {
      lower_to_group_limit("/sys/fs/cgroup/memory", group, "/memory.limit_in_bytes", bytes);
    }
  }
  return bytes / 5 * 4;
}

unsigned available_cores() {
#ifdef __linux__
  cpu_set_t cores;
  if (sched_getaffinity(0, sizeof cores, &cores) == 0) return CPU_COUNT(&cores);
#endif
  return std::max(1U, std::thread::hardware_concurrency());
}

}  // namespace nfold::base
