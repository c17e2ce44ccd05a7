// The program nfold-check: its files, messages and exit statuses.
#include <sys/wait.h>
#include <zlib.h>

#include "check/samples.hpp"
#include "support/fixtures.hpp"

namespace {

using support::kSample;

class Command : public testing::Test {
 protected:
  // The exit status, a space, and all that was printed.
  std::string run(const std::string& words) {
    const std::string command =
        "cd " + scratch_.path() + " && " NFOLD_CHECK " " + words + " >out 2>&1";
    const int status = std::system(command.c_str());
    return std::to_string(WEXITSTATUS(status)) + " " + scratch_.read("out");
  }

  void write(const std::string& name, const std::string& bytes) {
    std::ignore = scratch_.write(name, bytes);
  }

  support::Scratch scratch_;
};

const std::string kHolds = "0 The proof holds: the least value is 1 (7 steps).\n";

TEST_F(Command, ReadsAFileOrStandardInput) {
  write("proof", kSample);
  EXPECT_EQ(run("proof"), kHolds);
  EXPECT_EQ(run("- < proof"), kHolds);
}

TEST_F(Command, ReadsGzipOnlyIfItIsWhole) {
  gzFile file = gzopen(scratch_.path("proof.gz").c_str(), "wb");
  gzputs(file, kSample.c_str());
  gzclose(file);
  EXPECT_EQ(run("proof.gz"), kHolds);
  const std::string bytes = scratch_.read("proof.gz");
  write("cut.gz", bytes.substr(0, bytes.size() - 3));
  EXPECT_EQ(run("cut.gz"), "2 error: cut.gz: the gzip data is damaged or cut short\n");
}

TEST_F(Command, NamesTheFirstBadStep) {
  write("proof", support::replaced(kSample, "whole G 0", "whole G 1"));
  EXPECT_EQ(run("proof"), "4 rejected: proof:16: step 6 ('whole') does not follow from its sum\n");
}

TEST_F(Command, RefusesWhatItCannotRead) {
  EXPECT_EQ(run("missing"), "2 error: missing: No such file or directory\n");
  EXPECT_EQ(run("."), "2 error: .: Is a directory\n");
  EXPECT_TRUE(run("").starts_with("2 error: FILE is required"));
  write("proof", kSample);
  EXPECT_TRUE(run("proof --model proof").starts_with("2 error: proof:"));
}

TEST_F(Command, ComparesTheModel) {
  const std::string proof = NFOLD_SOURCE_DIR "/examples/certificates/crates.vipr --model ";
  EXPECT_EQ(run(proof + NFOLD_SOURCE_DIR "/examples/certificates/crates.yaml"),
            "0 The proof holds for the model: the least value is 3 (4 steps).\n");
  EXPECT_TRUE(run(proof + NFOLD_SOURCE_DIR "/examples/models/bakery.yaml")
                  .starts_with("4 rejected: the certificate is not about the model"));
}

}  // namespace
