#include "support/signs.hpp"

#include <algorithm>
#include <set>

namespace tridroot::testing {
namespace {

constexpr long grid_steps = 200;
/// The ends are evaluated to this many bits. The closest zero that a case puts beside an end, 1e-300 away,
/// needs less than half of them.
constexpr mpfr_prec_t end_bits = 2400;
/// A sign is believed once the values at two precisions agree to this many bits.
constexpr mpfr_exp_t agreed_bits = 8;
/// The number of precisions that are tried, each twice the last.
constexpr int most_doublings = 4;

mpq_class end_of(const Term& end) {
  mpq_class x;
  mpfr_get_q(x.get_mpq_t(), end.value(Real(0, end_bits)).get());
  return x;
}

/// Returns f(x). If extrema are sought, it returns (f(x + h) - f(x - h)) / h instead, which is about 2 f'(x).
Real value_at(const FormulaCase& problem, const mpq_class& x, mpfr_prec_t precision) {
  if (!problem.extrema) return problem.f.value(Real(x, precision));
  const mpq_class h = mpq_class(1) >> static_cast<unsigned long>(precision);
  Real y = problem.f.value(Real(x + h, 2 * precision));
  mpfr_sub(y.get(), y.get(), problem.f.value(Real(x - h, 2 * precision)).get(), MPFR_RNDN);
  mpfr_mul_2si(y.get(), y.get(), precision, MPFR_RNDN);
  return y;
}

/// The sign of `value_at`. It is 0 if no precision shows a sign, and nothing if there is no finite value.
std::optional<int> sign_at(const FormulaCase& problem, const mpq_class& x) {
  // An end is rounded to `end_bits`, and a high precision would see the sign of that rounding error. So an
  // end, which is known by its long denominator, is tried at one lower precision only.
  const auto length = static_cast<mpfr_prec_t>(mpz_sizeinbase(x.get_den_mpz_t(), 2));
  const bool is_end = length > end_bits / 2;
  mpfr_prec_t precision = std::min(length, end_bits / 2) + 64;
  for (int count = 0; count < (is_end ? 1 : most_doublings); ++count, precision *= 2) {
    Real doubt = value_at(problem, x, precision);
    mpfr_clear_divby0();
    const Real y = value_at(problem, x, precision + precision / 2);
    // MPFR carries an infinity on through a formula, so that coth(coth(0)) is 1. Its division-by-zero flag
    // shows the pole.
    if (mpfr_number_p(y.get()) == 0 || mpfr_divby0_p() != 0) return std::nullopt;
    mpfr_sub(doubt.get(), doubt.get(), y.get(), MPFR_RNDN);
    mpfr_mul_2si(doubt.get(), doubt.get(), agreed_bits, MPFR_RNDN);
    if (mpfr_cmpabs(doubt.get(), y.get()) < 0) return mpfr_sgn(y.get());
  }
  return 0;
}

std::set<mpq_class> grid(const Interval& ends) {
  std::set<mpq_class> points{ends.low, ends.high};
  for (long k = 1; k < grid_steps; ++k)
    points.insert(ends.low.get_d() +
                  mpq_class(ends.high - ends.low).get_d() * static_cast<double>(k) / grid_steps);
  return points;
}

/// The span of a listed zero or singularity, clipped to the interval.
struct Place {
  Interval span;
  std::optional<long> multiplicity;  ///< nothing if it is not proved
  bool at_end = false;
};

std::vector<Place> places_of(const Zeros& found, const Interval& ends) {
  std::vector<Place> places;
  const auto add = [&](const auto& listed, std::optional<long> multiplicity, bool at_end) {
    const mpq_class x = listed.x.to_rational();
    const mpq_class radius = listed.radius.is_zero() ? power_of_ten(-40) : listed.radius.to_rational();
    places.push_back({{std::max<mpq_class>(x - radius, ends.low), std::min<mpq_class>(x + radius, ends.high)},
                      multiplicity,
                      at_end});
  };
  for (const Zero& z : found.roots)
    add(z, z.certified ? std::optional(z.multiplicity) : std::nullopt, z.at_end);
  for (const Singularity& s : found.singularities) add(s, std::nullopt, false);
  return places;
}

std::string at(const mpq_class& x) { return " at " + std::to_string(x.get_d()); }

std::string fault_in_planted(const Zeros& found, const std::vector<std::pair<mpq_class, long>>& planted) {
  if (!found.certified || found.roots.size() != planted.size())
    return "the planted zeros are not all certified";
  for (std::size_t k = 0; k < planted.size(); ++k) {
    const Zero& z = found.roots[k];
    if (abs(z.x.to_rational() - planted[k].first) > z.radius.to_rational() ||
        z.multiplicity != planted[k].second)
      return "a planted zero is wrong" + at(planted[k].first);
  }
  return "";
}

}  // namespace

std::string fault(const Zeros& found, const FormulaCase& problem) {
  if (problem.planted) return fault_in_planted(found, *problem.planted);
  const Interval ends{end_of(problem.low), end_of(problem.high)};
  const std::vector<Place> places = places_of(found, ends);
  std::set<mpq_class> points = grid(ends);
  for (const Place& place : places) {
    if (place.span.low > place.span.high)
      return "a listed place is outside the interval" + at(place.span.low);
    std::erase_if(points, [&](const mpq_class& x) { return place.span.low < x && x < place.span.high; });
    points.insert({place.span.low, place.span.high});
  }
  std::optional<std::pair<mpq_class, int>> last;
  for (const mpq_class& x : points) {
    const std::optional<int> sign = sign_at(problem, x);
    const auto is_here = [&](const Place& p) { return p.span.low <= x && x <= p.span.high; };
    const auto here = std::find_if(places.begin(), places.end(), is_here);
    const bool is_end = x == ends.low || x == ends.high;
    if (!sign && here == places.end() && !is_end) return "the function is undefined" + at(x);
    if (is_end && sign.value_or(0) != 0 && here != places.end() && here->at_end && here->multiplicity)
      return "a zero that can be told from the end is marked as at it" + at(x);
    if (sign.value_or(0) == 0) continue;
    std::optional<long> between = 0;
    for (const Place& p : places) {
      if (!last || p.span.high <= last->first || p.span.low >= x) continue;
      between = between && p.multiplicity ? std::optional(*between + *p.multiplicity) : std::nullopt;
    }
    if (last && between && (*sign != last->second) != (*between % 2 != 0))
      return (*between % 2 != 0 ? "the sign does not change" : "a change of sign has no zero") + at(x);
    last.emplace(x, *sign);
  }
  return "";
}

bool bears_out(const std::string& refusal, const FormulaCase& problem) {
  std::set<mpq_class> points = grid({end_of(problem.low), end_of(problem.high)});
  points.erase(points.begin());  // f may rightly vanish at an end, so both ends are skipped
  points.erase(std::prev(points.end()));
  constexpr std::string_view mark = "at x = ";
  if (const std::size_t at = refusal.find(mark); at != std::string::npos) {
    const std::string place = refusal.substr(at + mark.size());
    points.insert(number(place.substr(0, place.find(';'))).re);
  }
  return std::ranges::any_of(points,
                             [&](const mpq_class& x) { return sign_at(problem, x).value_or(0) == 0; });
}

}  // namespace tridroot::testing
