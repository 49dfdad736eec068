#include "certify/overlaps.hpp"

#include <set>

#include "certify/printing.hpp"
#include "support/test.hpp"
#include "support/values.hpp"

using namespace tridroot;
using namespace tridroot::detail;
using namespace tridroot::testing;

namespace {

using Pairs = std::multiset<std::pair<std::size_t, std::size_t>>;

Pairs overlaps_of(const std::vector<Disc>& discs) {
  Context context;
  Pairs pairs;
  for_each_overlap(discs, context, [&](std::size_t i, std::size_t j) { pairs.insert(std::minmax(i, j)); });
  return pairs;
}

/// The disc of that centre and radius, scaled by 2^exponent and then moved by `offset`.
Disc moved_disc(Complex centre, double radius, slong exponent = 0, Complex offset = 0) {
  return {to_point(Wide(centre, exponent)) + Wide(offset), upper_modulus(Wide(radius, exponent))};
}

}  // namespace

TEST_CASE("each pair of squares that meet is visited once, at any scale and in any crowd") {
  Random random(3);
  for (const auto& [exponent, offset] : {std::pair(0, Complex(0)),
                                         {5000, 0},
                                         {-5000, 0},
                                         {-1070, 0},
                                         {1020, 0},
                                         {-50, {1, 1}},
                                         {-200, {1, -1}}}) {
    for (const double widest : {0.0, 0.3, 1.5, 20.0}) {
      std::vector<Disc> discs;
      for (int k = 0; k < 200; ++k) {
        const Complex centre(std::round(12 * random.uniform()), std::round(40 * random.uniform()) / 2);
        discs.push_back(moved_disc(centre, widest * std::pow(random.uniform(), 4), exponent, offset));
      }
      if (widest > 10) mag_inf(discs[7].radius);
      Pairs expected;
      for (std::size_t j = 0; j < discs.size(); ++j) {
        for (std::size_t i = 0; i < j; ++i) {
          if (squares_meet(discs[i], discs[j])) expected.emplace(i, j);
        }
      }
      CHECK(overlaps_of(discs) == expected);
    }
  }
}

TEST_CASE("squares that only touch meet") {
  std::vector<Disc> discs{moved_disc(1, 0), moved_disc({3, 2}, 0), moved_disc({5.001, 2}, 0)};
  for (Disc& disc : discs) mag_one(disc.radius);
  CHECK(overlaps_of(discs) == Pairs{{0, 1}});
}

TEST_CASE("very many discs may share a real part, even if doubles cannot tell them apart") {
  constexpr std::size_t count = 100'000;
  for (const slong exponent : {0, -200}) {
    std::vector<Disc> discs;
    for (std::size_t k = 0; k < count; ++k)
      discs.push_back(moved_disc({0, static_cast<double>(k)}, 0.6, exponent, {1, 1}));
    CHECK(overlaps_of(discs).size() == count - 1);
  }
}

TEST_CASE("with few digits and many roots, each limit is still set by all the squares that meet") {
  Random random(4);
  Context context;
  std::vector<Enclosure> all;
  for (int k = 0; k < 600; ++k) {
    const Complex centre(1 + std::pow(random.uniform(), 3), 2 + std::pow(random.uniform(), 3));
    all.push_back({moved_disc(centre, 1e-40), Place::off_axis});
  }
  std::vector<const Enclosure*> pointers;
  pointers.reserve(all.size());
  for (const Enclosure& e : all) pointers.push_back(&e);
  for (const long digits : {1, 2, 3}) {
    std::vector<Magnitude> expected;
    std::vector<Disc> reaches;
    for (const Enclosure* e : pointers) {
      expected.push_back(print_limits({&e, 1}, digits, context).at(0));
      mag_mul_2exp_si(reaches.emplace_back(e->disc).radius, expected.back(), 1);
    }
    for (const auto& [i, j] : overlaps_of(reaches)) {
      const Magnitude eighth = lower_modulus(difference(reaches[i].centre, reaches[j].centre) * 0.125);
      for (const std::size_t k : {i, j}) mag_min(expected[k], expected[k], eighth);
    }
    const auto same = [](const Magnitude& a, const Magnitude& b) { return mag_equal(a, b) != 0; };
    CHECK(std::ranges::equal(print_limits(pointers, digits, context), expected, same));
  }
}
