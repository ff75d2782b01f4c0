#include "formats/common/words.hpp"

#include <sstream>

#include <gtest/gtest.h>

#include "base/core/random.hpp"

namespace tideway::planning {
namespace {

TEST(Words, AreThoseThatAStreamReadsInWhateverOrderTheyAreAskedFor) {
  Random random(1);
  for (int round = 0; round < 200; ++round) {
    std::string text(random.below(20), ' ');
    for (char& letter : text) letter = " \tab"[random.below(4)];
    std::vector<std::string> expected;
    std::istringstream stream(text);
    for (std::string word; stream >> word;) expected.push_back(word);
    const Words words(text);
    ASSERT_EQ(words.size(), expected.size());
    for (std::size_t draw = 0; draw < 3 * expected.size(); ++draw) {
      const std::size_t k = random.below(expected.size());
      EXPECT_EQ(words[k], expected[k]);
    }
  }
}

}  // namespace
}  // namespace tideway::planning
