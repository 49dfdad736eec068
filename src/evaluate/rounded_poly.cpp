#include "evaluate/rounded_poly.hpp"

#include <algorithm>
#include <numeric>

namespace tridroot::detail {
namespace {

/// Scaled coefficients lie within 2^+-coefficient_range, which leaves room for their sums in a double.
constexpr std::int64_t coefficient_range = 900;
/// A term this many bits below the largest cannot show in a sum, and is dropped before it can underflow.
constexpr std::int64_t negligible_bits = 100;

std::int64_t largest_exponent(std::span<const Wide> terms) {
  std::int64_t largest = Wide::zero_exponent;
  for (const Wide& term : terms) largest = std::max(largest, term.exponent());
  return largest;
}

}  // namespace

std::optional<ScaledPoly> RoundedPoly::scaled(std::size_t first, std::size_t last, double log2_scale) const {
  std::vector<Wide> terms(&c_[first], &c_[last] + 1);
  for (std::size_t k = 0; k < terms.size() && log2_scale != 0; ++k)
    terms[k] = terms[k] * Wide::polar(log2_scale * static_cast<double>(k), 0);
  // A term between the ends that is smaller than both never matters, so it may underflow.
  const std::int64_t largest = largest_exponent(terms);
  const std::int64_t smallest = std::min(terms.front().exponent(), terms.back().exponent());
  if (largest - smallest > 2 * coefficient_range) return std::nullopt;
  std::vector<Term> ascending;
  ascending.reserve(terms.size());
  const std::int64_t unit = std::midpoint(smallest, largest);
  for (const Wide& term : terms)
    ascending.push_back({term.in_units(unit), term.modulus().in_units(unit).real()});
  return ScaledPoly(std::move(ascending));
}

std::vector<Wide> RoundedPoly::terms_at(const Wide& radius) const {
  std::vector<Wide> terms;
  terms.reserve(c_.size());
  Wide power(1);
  for (const Wide& coefficient : c_) {
    terms.push_back(coefficient * power);
    power = power * radius;
  }
  return terms;
}

std::int64_t RoundedPoly::largest_term(const Wide& radius) const {
  return largest_exponent(terms_at(radius));
}

Derivatives RoundedPoly::on_circle(const Wide& radius, const Batch& directions) const {
  const std::vector<Wide> terms = terms_at(radius);
  const std::int64_t unit = largest_exponent(terms);
  std::vector<Term> descending(terms.size());
  for (std::size_t k = 0; k < terms.size(); ++k) {
    if (terms[k].exponent() < unit - negligible_bits) continue;
    const Complex value = terms[k].in_units(unit);
    descending[terms.size() - 1 - k] = {value, std::sqrt(std::norm(value))};
  }
  return horner(descending, directions);
}

}  // namespace tridroot::detail
