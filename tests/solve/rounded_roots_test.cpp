#include <cmath>
#include <limits>

#include "support/doubles.hpp"
#include "support/test.hpp"

using namespace tridroot;
using namespace tridroot::testing;

namespace {

using Complex = std::complex<double>;
constexpr double not_a_number = std::numeric_limits<double>::quiet_NaN();

template <class Number = double>
Doubles roots_of(const std::vector<Number>& descending) {
  Doubles out(descending.size());
  out.resize(rounded_roots(descending, out).size());
  return out;
}

}  // namespace

TEST_CASE("rounded roots are those of IEEE's division and square root") {
  Random random(1);
  for (int count = 0; count < 2000; ++count) {
    const double a = std::ldexp(1 + std::abs(random.uniform()), static_cast<int>(random.between(-540, 540)));
    const double b = std::ldexp(1 + std::abs(random.uniform()), static_cast<int>(random.between(-540, 480)));
    CHECK(same_bits(roots_of({a, -b}), Doubles{b / a}));
    CHECK(same_bits(roots_of({1, 0, -a}), Doubles{-std::sqrt(a), std::sqrt(a)}));
    CHECK(same_bits(roots_of({1, 0, a}), Doubles{{0, -std::sqrt(a)}, {0, std::sqrt(a)}}));
  }
}

TEST_CASE("a part that is exactly on a tie goes to the even double") {
  // (1 + i) x = u + i v has the root (u + v) / 2 + i (v - u) / 2.
  CHECK(roots_of<Complex>({{1, 1}, {-1, -1 - 0x1p-52}}) == Doubles{{1, 0x1p-53}});
  CHECK(roots_of<Complex>({{1, 1}, {-1, -1 - 0x3p-52}}) == Doubles{{1 + 0x1p-51, 0x3p-53}});
}

TEST_CASE("rounded roots are repeated, in the order of solve, with 0 last") {
  CHECK(roots_of({0, 1, -1, -1, 1, 0, 0}) == Doubles{-1, 1, 1, 0, 0});
  CHECK(roots_of({1, -3, 4, -2}) == Doubles{1, {1, -1}, {1, 1}});
  CHECK(roots_of({3, 0, 0}) == Doubles{0, 0});
  for (const std::vector<double>& constant : {std::vector<double>{}, {0, 0}, {0, 7}})
    CHECK(roots_of(constant).empty());
}

TEST_CASE("rounded roots go beyond the degree of the short road") {
  std::vector<double> c(301);
  c.front() = 1;
  c.back() = -0x1p300;
  const Doubles roots = roots_of(c);
  REQUIRE(roots.size() == 300);
  CHECK(roots.front() == -2.0);
  CHECK(roots.back() == 2.0);
}

TEST_CASE("rounded_roots refuses what is not finite, and storage that is short or shared") {
  Doubles out(2);
  CHECK_THROWS_WITH_AS(roots_of({1, not_a_number}), "a coefficient is NaN or infinite", InputError);
  CHECK_THROWS_AS(roots_of<Complex>({{1, HUGE_VAL}}), InputError);
  CHECK_THROWS_WITH_AS(rounded_roots(std::vector{1.0, 2.0, 3.0, 4.0}, out),
                       "the storage for the roots has 2 places, and needs 3", InputError);
  CHECK_THROWS_WITH_AS(rounded_roots(out, out), "the storage for the roots overlaps the coefficients",
                       InputError);
}

TEST_CASE("each of many rows has the roots that it has alone, on any number of threads") {
  for (const std::size_t degree : {1, 4, 40, 70}) {
    Random random(degree);
    Doubles rows;
    Doubles expected;
    for (std::size_t r = 0; r < (degree < 10 ? 3001 : 21); ++r) {
      const Strain strain = r % 10 == 3 ? Strain::zero_parts : Strain::random;
      const Doubles row = seeded_doubles(strain, degree, r % 7 == 0, random);
      Doubles roots = roots_of(row);
      roots.resize(degree, {not_a_number, not_a_number});
      rows.insert(rows.end(), row.begin(), row.end());
      expected.insert(expected.end(), roots.begin(), roots.end());
    }
    for (const int threads : {1, 2, 5}) {
      Doubles out(expected.size());
      rounded_roots_many(rows, degree, out, {.threads = threads});
      CHECK(same_bits(out, expected));
    }
  }
}

TEST_CASE("long rows are solved in turn") {
  constexpr std::size_t degree = 2001;
  std::vector<double> rows(2 * (degree + 1));
  rows[degree - 1] = rows[degree + 1] = 1;
  rows[degree] = -3;
  rows.back() = 1;
  Doubles out(2 * degree);
  rounded_roots_many(rows, degree, out);  // x - 3, and x^2001 + 1
  CHECK(out[0] == 3.0);
  CHECK(std::isnan(out[1].real()));
  CHECK(out[degree] == -1.0);
}

TEST_CASE("a row with leading zeros ends in NaN") {
  Doubles out(6);
  rounded_roots_many(std::vector<double>{1, -2, 1, 0, 2, -1, 0, 0, 0}, 2, out);
  const Complex none(not_a_number, not_a_number);
  CHECK(same_bits(out, Doubles{1, 1, 0.5, none, none, none}));
}

TEST_CASE("a bad table is refused before anything is written") {
  Doubles out(3, 7);
  const std::vector<double> rows{1, 2, 3, HUGE_VAL, not_a_number, 6};
  CHECK_THROWS_WITH_AS(rounded_roots_many(rows, 1, out), "row 1 has a coefficient that is NaN or infinite",
                       InputError);
  for (const std::size_t degree : {std::size_t{2}, std::size_t{3}, std::size_t{6}, SIZE_MAX})
    CHECK_THROWS_AS(rounded_roots_many(std::vector<double>(6, 1), degree, out), InputError);
  CHECK(out == Doubles(3, 7));
}

TEST_CASE("many rows stop at a deadline") {
  const std::vector<double> rows(60'000, 1.5);
  Doubles out(50'000);
  CHECK_THROWS_AS(rounded_roots_many(rows, 5, out, {.deadline = std::chrono::steady_clock::now()}),
                  Interrupted);
}
