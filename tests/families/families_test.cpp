#include "support/test.hpp"

using namespace tridroot;
using namespace tridroot::testing;

TEST_CASE("small members are as the textbooks have them") {
  const std::vector<std::tuple<std::string, long, std::string>> cases{
      {"wilkinson", 4, "x^4 - 10x^3 + 35x^2 - 50x + 24"},
      {"chebyshev", 1, "x"},
      {"chebyshev", 2, "2x^2 - 1"},
      {"chebyshev", 5, "16x^5 - 20x^3 + 5x"},
      {"legendre", 4, "(35x^4 - 30x^2 + 3) / 8"},
      {"hermite", 5, "32x^5 - 160x^3 + 120x"},
      {"laguerre", 3, "(-x^3 + 9x^2 - 18x + 6) / 6"},
      {"mandelbrot", 7, "x (x (x + 1)^2 + 1)^2 + 1"},
      {"mignotte", 5, "x^5 - 2 (1000x - 1)^2"},
      {"cluster", 40, "x^40 + (100x + 1)^31"},
      {"exponential", 3, "1 + x + x^2/2 + x^3/6"},
      {"unity", 9, "x^9 - 1"},
      {"geometric", 3, "(x - 2)(x - 4)(x - 8)"},
      {"ramp", 2, "1 + 2x + 3x^2"},
      {"one-root", 7, "(x - 1)^7"},
      {"four-roots", 20, "(x-1)^8 (x-2)^6 (x-3)^4 (x-4)^2"}};
  for (const auto& c : cases) CHECK(generate(std::get<0>(c), std::get<1>(c)) == poly(std::get<2>(c)));
}

TEST_CASE("a random family follows its seed through the standard Mersenne Twister") {
  // The C++ standard states the 10000th output of mt19937_64 for its default seed, 5489.
  CHECK(generate("random", 10000, {.seed = 5489}).coefficient(9999).re ==
        static_cast<long>(9981545732273789042U % 131073) - 65536);
  CHECK(generate("random", 9, {.seed = 2}) != generate("random", 9));
  const Product factors = square_free_factors(generate("repeated", 60));
  REQUIRE(factors.size() == 3);
  CHECK(factors[2].multiplicity == 5);
  CHECK(factors[2].factor.degree() == 5);
  CHECK(square_free_factors(generate("random-power", 100)).at(0).multiplicity == 5);
  for (const Root& root : solve(generate("scattered", 30)).roots) CHECK(root.exact.value().re.get_den() == 1);
}

TEST_CASE("every family has its degree, and is read back from every form") {
  std::vector<Polynomial> all{poly("i x^2 / 3 - 1 - 2i"), poly("7")};
  for (const Family& family : families()) {
    const long degree = family.name == "mandelbrot" ? 31 : 40;
    CHECK(all.emplace_back(generate(family.name, degree)).degree() == degree);
  }
  for (const Polynomial& p : all) {
    for (const Form form : {Form::expression, Form::list, Form::pol, Form::json})
      CHECK(poly(write(p, form)) == p);
  }
}

TEST_CASE("a member that does not exist, or is too large, is refused") {
  CHECK_HAS(message_of<InputError>([] { return generate("mandelbrot", 10); }), "2^k - 1");
  CHECK_HAS(message_of<InputError>([] { return generate("wilkonson", 10); }), "wilkinson");
  CHECK_HAS(message_of<LimitError>([] { return generate("wilkinson", 1'000'000); }), "limit");
}
