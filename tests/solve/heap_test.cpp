// Counts allocations by standing in for glibc's malloc, which C++, GMP and FLINT all call. The sanitizers
// have a malloc of their own.
#include "support/test.hpp"

#if defined(__GLIBC__) && !TRIDROOT_SANITIZED

namespace {
thread_local long allocations = 0;
}  // namespace

extern "C" {
void* glibc_malloc(std::size_t size) noexcept asm("__libc_malloc");
void* counting_malloc(std::size_t size) noexcept asm("malloc");
void* counting_malloc(std::size_t size) noexcept {
  ++allocations;
  return glibc_malloc(size);
}
}

TEST_CASE("the short road for doubles allocates nothing") {
  std::array<std::complex<double>, 200> out;
  const auto allocations_for = [&](const auto& coefficients) {
    const long before = allocations;
    tridroot::rounded_roots(coefficients, out);
    return allocations - before;
  };
  // The first call chooses the vector target, and the double root shows that allocations are seen.
  CHECK(allocations_for(std::array{1.0, -2.0, 1.0}) > 0);
  CHECK(allocations_for(std::array{0.0, 1.0, 0.5, 0.0, -3.0, 0.0}) == 0);
  CHECK(allocations_for(std::array<std::complex<double>, 3>{{{1, 1}, {0.3, 2}, {-5, 1}}}) == 0);
  std::vector<double> wide(201);
  tridroot::testing::Random random(1);
  for (double& c : wide) c = random.uniform();
  CHECK(allocations_for(wide) == 0);
}

#endif
