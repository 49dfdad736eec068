// Every claim about the polynomial, in turn: the roots, their realness, and what was asked about them.
#include <bit>
#include <cmath>

#include "check/boundary.hpp"
#include "check/fit.hpp"

namespace tridroot::check {
namespace {

/// Half way from the double x >= 0 to its neighbour y. Infinity counts as 2^1024.
mpq_class tie_between(double x, double y) {
  const auto value = [](double d) {
    return std::isinf(d) ? mpq_class(mpz_class(1) << std::numeric_limits<double>::max_exponent) : d;
  };
  return (value(x) + value(y)) / 2;
}

/// Whether the real or imaginary part of the root rounds to `claimed`. A tie goes to the even neighbour, and
/// the sign is that of the part, or + for zero.
bool rounds_to(double claimed, ProvedRoot& root, Boundary part, Sides& sides) {
  const int sign = std::signbit(claimed) ? -1 : 1;
  const int side = sides.side(root, part);
  if (std::isnan(claimed) || (side < 0) != (sign < 0)) return false;
  if (side == 0) return claimed == 0;
  const double size = std::abs(claimed);
  const int least = std::bit_cast<std::uint64_t>(size) % 2 == 0 ? 0 : 1;
  const auto beyond = [&](double towards) {
    return sign * sides.side(root, part, sign * tie_between(size, std::nextafter(size, towards)));
  };
  return (size == 0 || beyond(0) >= least) && (std::isinf(size) || -beyond(HUGE_VAL) >= least);
}

bool was_asked_for(ProvedRoot& root, const Solution& answer, Sides& sides) {
  if (!root.claim.real) return !answer.real_only;
  return !answer.interval || (sides.side(root, Boundary::vertical, answer.interval->low) >= 0 &&
                              sides.side(root, Boundary::vertical, answer.interval->high) <= 0);
}

void check_questions(const Solution& answer, std::vector<ProvedRoot>& roots, const Watch& watch) {
  Sides sides(watch);
  Counts counts;
  for (std::size_t i = 0; i < roots.size(); ++i) {
    watch.advance(i, roots.size());
    ProvedRoot& root = roots[i];
    if (root.claim.real && sides.side(root, Boundary::horizontal) != 0)
      throw Fault("is marked real, but is not", i);
    if (const bool listed = i < answer.roots.size(); listed != was_asked_for(root, answer, sides))
      throw Fault(std::string(listed ? "is not" : "belongs") + " among the roots that were asked for", i);
    const auto& rounded = root.claim.rounded;
    if (rounded && !(rounds_to(rounded->real(), root, Boundary::vertical, sides) &&
                     rounds_to(rounded->imag(), root, Boundary::horizontal, sides))) {
      throw Fault("is not correctly rounded to double", i);
    }
    if (!answer.counts) continue;
    const int half = sides.side(root, Boundary::vertical);
    const int ring = sides.side(root, Boundary::circle);
    (half < 0 ? counts.left : half > 0 ? counts.right : counts.on_axis) += root.claim.multiplicity;
    (ring < 0 ? counts.inside : ring > 0 ? counts.outside : counts.on_circle) += root.claim.multiplicity;
  }
  if (answer.counts && counts != *answer.counts) throw Fault("the counts are wrong");
}

}  // namespace

void check_claims(const Solution& answer, const Watch& watch) {
  std::map<long, Factor> factors;
  std::vector<ProvedRoot> roots;
  if (answer.fit && answer.fit->merged) {
    // These are the roots of the fitted polynomial by its definition.
    for (const Root* claim : claims_of(answer)) roots.emplace_back(*claim, nullptr, watch);
  } else {
    roots = prove_roots(answer, factors, watch);
  }
  check_questions(answer, roots, watch);
  if (answer.fit) check_fit(std::get<Polynomial>(answer.polynomial), *answer.fit, roots, watch);
}

}  // namespace tridroot::check
