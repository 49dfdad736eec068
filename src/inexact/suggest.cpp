// Guesses, from an exact answer, whether the input is a polynomial with a multiple root that was rounded.
#include "inexact/suggest.hpp"

#include <algorithm>
#include <limits>

#include "answer/solution.hpp"
#include "arith/environment.hpp"
#include "arith/rounding.hpp"
#include "inexact/distance.hpp"
#include "inexact/factored.hpp"
#include "tridroot/inexact.hpp"

namespace tridroot {
namespace detail {
namespace {

/// A decimal with more digits than quadruple precision has was probably computed exactly, not rounded.
constexpr long most_digits = 36;
/// Only about this many coefficients, and twice as many roots, are examined, which keeps the guess cheap.
constexpr std::size_t sample_size = 16;

/// The relative rounding error that the longest of a sample of the coefficients suggests, or nothing if they
/// do not look rounded. It is `double_tolerance` for doubles, and otherwise 5 * 10^-digits.
std::optional<double> rounding_of(const RationalPoly& p) {
  if (fmpz_is_one(p.denominator) != 0 || !exact_decimal(to_mpq(integer(1), p.denominator)))
    return std::nullopt;
  long digits = 0;
  bool are_doubles = true;
  bool looks_rounded = false;
  for (slong k = 0; k <= p.degree(); k += 1 + p.degree() / static_cast<slong>(sample_size)) {
    const GaussianRational c = p.coefficient(k);
    for (const mpq_class& part : {c.re, c.im}) {
      const double rounded = nearest_double(part);
      are_doubles = are_doubles && std::isfinite(rounded) && part == rounded;
      const long length = exact_decimal(part).value().digits();
      digits = std::max(digits, length);
      looks_rounded = looks_rounded || (length >= least_rounded_digits && part.get_den() != 1);
    }
  }
  if (!looks_rounded || (digits > most_digits && !are_doubles)) return std::nullopt;
  constexpr long printed_double = std::numeric_limits<double>::max_digits10;
  const bool from_double = digits >= printed_double - 1 && (are_doubles || digits <= printed_double + 2);
  return from_double ? double_tolerance : 5 * std::pow(10.0, -static_cast<double>(digits));
}

}  // namespace
}  // namespace detail

std::optional<double> suggest_tolerance(const Solution& solution) {
  using namespace detail;
  const DefaultEnvironment environment;
  const auto* p = std::get_if<Polynomial>(&solution.polynomial);
  const std::optional<double> rounding = p == nullptr || solution.fit || solution.local
                                             ? std::nullopt
                                             : rounding_of(PolynomialAccess::value(*p));
  if (!rounding || *rounding == 0) return std::nullopt;
  const std::vector<Root> roots = all_roots(solution);
  const Factored factored(p->coefficient(static_cast<std::size_t>(p->degree())), roots);
  // The roots are ranked by their relative distance to the next root. The closest `sample_size` are all
  // examined, and the rest at even steps.
  std::vector<std::pair<std::int64_t, std::size_t>> order;
  for (std::size_t j = 0; j + 1 < roots.size(); ++j) {
    const Point& z = factored.disc(j).centre;
    if (acb_is_zero(z) == 0)
      order.emplace_back(difference(z, factored.disc(j + 1).centre).exponent() - top_exponent(z), j);
  }
  std::sort(order.begin(), order.end());
  const Distance distance(PolynomialAccess::value(*p));
  for (std::size_t k = 0; k < order.size(); k += k < sample_size ? 1 : 1 + order.size() / sample_size) {
    const std::size_t j = order[k].second;
    if (roots[j].multiplicity > 1 || roots[j].exact) continue;  // rounding seldom leaves a root rational
    // If rounding split a double root into two at a distance g, then to first order it can move each by
    // g / 4. So z is suspect if another root is within reach = 4 rounding sum w_k |z|^k / |p'(z)|.
    const Point& z = factored.disc(j).centre;
    const Wide reach = distance.weight_at(to_wide(z).modulus()) * (4 * *rounding) / factored.steepness(j);
    const std::vector<Wide> offsets = factored.offsets(z);
    if (std::count_if(offsets.begin(), offsets.end(), [&](const Wide& d) { return smaller(d, reach); }) > 1)
      return rounding;
  }
  return std::nullopt;
}

}  // namespace tridroot
