#include "answer/solution.hpp"
#include "support/test.hpp"

using namespace tridroot;
using namespace tridroot::detail;
using namespace tridroot::testing;

namespace {

Root disc(long re, long im, long radius = 0) { return {{re, 0}, {im, 0}, {radius, 0}}; }

}  // namespace

TEST_CASE("roots are ordered by re, then |im|, then im") {
  const std::vector<Root> ordered{disc(-1, 9), disc(2, 0), disc(2, -1), disc(2, 1), disc(2, -3)};
  for (std::size_t i = 0; i < ordered.size(); ++i) {
    for (std::size_t j = 0; j < ordered.size(); ++j) CHECK(comes_before(ordered[i], ordered[j]) == (i < j));
  }
}

TEST_CASE("closed discs that only touch do meet") {
  CHECK(discs_meet(disc(0, 0, 2), disc(3, 4, 3)));
  CHECK_FALSE(discs_meet(disc(0, 0, 2), disc(3, 4, 2)));
}
