// Each seed, and with it each past finding, goes through its parser, whole and cut short.
#include <gtest/gtest.h>

#include <filesystem>
#include <fstream>
#include <iterator>
#include <set>

#include "parsers.hpp"

namespace {

std::filesystem::path seeds() {
  return std::filesystem::path(NFOLD_SOURCE_DIR) / "fuzz" / "seeds";
}

TEST(Seeds, HaveOneFolderForEachParser) {
  std::set<std::string> parsers;
  std::set<std::string> folders;
  for (const nfold::fuzz::Parser& parser : nfold::fuzz::all_parsers()) parsers.insert(parser.name);
  for (const auto& folder : std::filesystem::directory_iterator(seeds())) {
    folders.insert(folder.path().filename().string());
  }
  EXPECT_EQ(parsers, folders);
}

TEST(Seeds, AreReadUnlessNamedBad) {
  constexpr std::size_t kCuts = 40;
  for (const nfold::fuzz::Parser& parser : nfold::fuzz::all_parsers()) {
    for (const auto& seed : std::filesystem::directory_iterator(seeds() / parser.name)) {
      SCOPED_TRACE(seed.path().string());
      std::ifstream file(seed.path(), std::ios::binary);
      const std::string bytes(std::istreambuf_iterator<char>(file), {});
      EXPECT_EQ(accepts(parser, bytes), !seed.path().filename().string().starts_with("bad-"));
      for (std::size_t cut = 0; cut < kCuts; ++cut) {
        EXPECT_NO_THROW(accepts(parser, bytes.substr(0, bytes.size() * cut / kCuts)));
      }
    }
  }
}

}  // namespace
