#include <algorithm>

#include "arith/point.hpp"
#include "support/test.hpp"

using namespace tridroot;
using namespace tridroot::detail;

TEST_CASE("a decimal prints every digit, and no more") {
  CHECK(Decimal(-12500, -4).str() == "-1.25");
  CHECK(Decimal(1, -3).str() == "0.001");
  CHECK(Decimal(2, -18).str() == "2e-18");
  CHECK(Decimal(15, 2).str() == "1500");
  CHECK(Decimal(15, 400).str() == "1.5e401");
  CHECK((-Decimal(0, 9)).str() == "0");
}

TEST_CASE("decimals order and convert as their values do") {
  const std::vector<Decimal> rising{{-2, 400}, {-11, -1}, {-1, 0}, {},    {1, -400},
                                    {1, -1},   {11, -2},  {9, 0},  {1, 1}};
  for (const Decimal& a : rising) {
    for (const Decimal& b : rising) CHECK((a < b) == (&a < &b));
  }
  CHECK(rising[1].to_rational() == mpq_class(-11, 10));
  CHECK(rising[5].to_double() == 0.1);
  CHECK(rising[0].to_double() == -HUGE_VAL);
  CHECK(rising[4].to_double() == 0);
}

TEST_CASE("wide numbers neither overflow nor underflow") {
  const Wide huge({3, 4}, 100000);
  const Wide tiny(0x1p-1074, -100000);
  CHECK((huge * tiny).modulus().in_units(-1074) == 5.0);
  CHECK((huge + tiny - huge).is_zero());
  CHECK((tiny / huge).log2_modulus() == doctest::Approx(-201074 - std::log2(5)).epsilon(1e-15));
  CHECK(smaller(Wide(), tiny));
  CHECK_FALSE(smaller(huge, tiny));
  CHECK_FALSE(smaller(Wide(), Wide()));
}

TEST_CASE("rounding to double-double has a relative error of at most 2u^2") {
  for (ulong k = 2; k < 200; ++k) {
    Ball z;
    arb_log_ui(acb_realref(z), k, 300);
    const DoubleDouble image = to_double_double(z, 0);
    const Wide error = difference(to_point(Wide(image.high)) + Wide(image.low), z);
    CHECK(std::abs(error.in_units(0)) <= 0x1p-105 * image.high.real());
    CHECK(std::abs(image.low) <= unit_roundoff * image.high.real());
  }
}
