// Values of one polynomial at the nodes, each with a proved error, in the cheapest arithmetic that will do:
// the value from an earlier round, double-double, or fixed point of whatever length it takes,
// vectorised for short points.
#pragma once

#include <span>
#include <vector>

#include "algebra/gaussian_poly.hpp"
#include "evaluate/accurate_horner.hpp"
#include "evaluate/digit_horner.hpp"

namespace tridroot::detail {

/// f(node) is within error + 2u |value| of value.
struct Sample {
  Point node;
  Wide value;
  Magnitude error;
  bool known = false;
};

class Sampler {
 public:
  /// f must outlive this.
  Sampler(const GaussianPoly& f, Context& context);

  /// Samples f at each point, to within 2^tolerance or to about double's relative accuracy. `mirror[i] = j`
  /// hints that point i may be the conjugate of point j, which saves an evaluation.
  [[nodiscard]] std::span<const Sample> sample(std::span<const Point> points,
                                               std::span<const slong> tolerance,
                                               std::span<const std::size_t> mirror);

  /// The highest precision used so far.
  [[nodiscard]] slong bits() const { return bits_; }

 private:
  [[nodiscard]] bool fits_double(const Point& z) const;
  void sample_in_double_double(std::span<const std::size_t> rows);
  /// Takes the rows that it can serve out of `rows`.
  void sample_in_digits(std::vector<std::size_t>& rows, std::span<const slong> tolerance);
  void sample_in_fixed_point(std::span<const std::size_t> rows, std::span<const slong> tolerance);

  const GaussianPoly& f_;
  Context& context_;
  // terms_ holds f(2^variable_unit y) / 2^value_unit.
  std::int64_t variable_unit_ = 0;
  std::int64_t value_unit_ = Wide::zero_exponent;
  std::vector<HornerTerm> terms_;
  std::optional<DigitPoly> digits_;
  std::vector<Sample> samples_;
  slong bits_ = 0;
};

}  // namespace tridroot::detail
