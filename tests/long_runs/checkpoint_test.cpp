#include "base/tool/checkpoint.hpp"

#include <gmock/gmock.h>

#include "base/ledger/packing.hpp"

namespace nfold::base {
namespace {

using testing::HasSubstr;
using testing::ThrowsMessage;

std::string small_checkpoint() {
  const Tree tree{"frame", {{-7, INT64_MIN, 3, pack(Restrictions{{1, INT64_MIN, INT64_MAX}})}}};
  return encode_checkpoint({{"nfold-solve", "input", "question"},
                            2,
                            {{"key", {9, -7, Found{10, "solution"}}, {{9, -8, {tree}}}}}});
}

TEST(Checkpoints, ReadBackAsTheyWere) {
  const Checkpoint read = decode_checkpoint(small_checkpoint());
  EXPECT_EQ(encode_checkpoint(read), small_checkpoint());
  const Part& part = read.searches.at(0).forests.at(0).trees.at(0).parts.at(0);
  EXPECT_EQ(part.order, INT64_MIN);
  EXPECT_EQ(unpack<Restrictions>(part.restrictions).at(0).high, INT64_MAX);
}

TEST(Checkpoints, AreRefusedWithAnyBitFlippedOrAnyEndCutOff) {
  const std::string whole = small_checkpoint();
  for (std::size_t at = 0; at < whole.size(); ++at) {
    EXPECT_THAT([&] { return decode_checkpoint(whole.substr(0, at)); },
                ThrowsMessage<InputError>(HasSubstr("damaged")));
    for (int bit = 0; bit < 8; ++bit) {
      std::string flipped = whole;
      flipped[at] = static_cast<char>(flipped[at] ^ (1 << bit));
      EXPECT_THROW(static_cast<void>(decode_checkpoint(flipped)), InputError);
    }
  }
}

}  // namespace
}  // namespace nfold::base
