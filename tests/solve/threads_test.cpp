#include <thread>

#include "support/rounded.hpp"
#include "support/test.hpp"

using namespace tridroot;
using namespace tridroot::testing;

TEST_CASE("many threads that call the library at once get the serial answers") {
  const Polynomial shared = generate("mandelbrot", 127);
  const auto work = [&](std::uint64_t seed) {
    const Polynomial p = multiply_out(seeded_case(static_cast<Kind>(seed % kind_count), seed));
    const std::string json =
        report(solve(Polynomial::parse(p.str()), {.digits = 40, .doubles = true}), Format::json);
    return json + verify(json).fault + report(solve(shared)) + report(zeros("gamma(x) - pi", "0.1", "4")) +
           report(solve_within(rounded_to_double(with_roots(random_structure(seed))), double_tolerance));
  };
  std::vector<std::string> together(8);
  {
    std::vector<std::jthread> threads;
    threads.reserve(together.size());
    for (std::size_t k = 0; k < together.size(); ++k) threads.emplace_back([&, k] { together[k] = work(k); });
  }
  for (std::size_t k = 0; k < together.size(); ++k) CHECK(together[k] == work(k));
}
