// Grades another solver's roots: it matches them to the proved ones, and measures the error of each.
// docs/testing.md defines the figures.
#include "tridroot/grade.hpp"

#include <algorithm>
#include <limits>
#include <numbers>

#include "algebra/rational_matrix.hpp"
#include "arith/environment.hpp"
#include "arith/limits.hpp"
#include "arith/rounding.hpp"
#include "grade/assignment.hpp"
#include "grade/given.hpp"
#include "inexact/distance.hpp"
#include "inexact/factored.hpp"
#include "solve/solve.hpp"
#include "tridroot/eig.hpp"

namespace tridroot {
namespace detail {
namespace {

using Limits = std::numeric_limits<double>;

/// The true roots are computed to this many more digits than the given values have, so that their own error
/// does not show in the figures.
constexpr long spare_digits = 12;
/// Matching a value at relative error e costs e / (1 + e), which is bounded so that one wild value cannot
/// distort the other matches. An error of 1 or more is no match, and costs the same as e = 1.
constexpr double no_match = 0.5;

/// |x| as a double. An underflow gives the least subnormal, so that an error is never reported as 0 unless it
/// is.
double to_double(const Wide& x) {
  return x.is_zero() ? 0 : std::max(x.modulus().in_units(0).real(), Limits::denorm_min());
}

class Grader {
 public:
  /// `norm` is that of the matrix, if the roots are its eigenvalues.
  Grader(const Polynomial& p, const Solution& truth, const std::optional<Decimal>& norm)
      : truth_(truth),
        of_matrix_(norm.has_value()),
        leading_(p.coefficient(static_cast<std::size_t>(p.degree()))),
        distance_(PolynomialAccess::value(p)),
        factored_(leading_, truth.roots) {
    // Errors are relative to the modulus of the root. The root 0 uses that of the smallest other root, or
    // else 1. Those of eigenvalues are relative to the norm, since that is all a stable solver promises.
    const Wide common = norm ? to_wide(centre_ball(*norm, {})) : Wide();
    Wide least;
    for (std::size_t j = 0; j < factored_.size(); ++j) {
      const Wide& size = sizes_.emplace_back(norm ? common : to_wide(factored_.disc(j).centre).modulus());
      if (!size.is_zero() && (least.is_zero() || smaller(size, least))) least = size;
      copies_.insert(copies_.end(), static_cast<std::size_t>(factored_.multiplicity(j)), j);
    }
    for (Wide& size : sizes_) {
      if (size.is_zero()) size = least.is_zero() ? Wide(1) : least;
    }
  }

  void score(const GivenRoots& given, Grade& out, Context& context) const {
    std::vector<Point> points;
    for (const auto& value : given.values) {
      points.push_back(value ? to_disc(to_ball(*value, 4 * truth_.digits)).centre : Point());
      out.given.push_back(value ? Complex(nearest_double(value->re), nearest_double(value->im))
                                : Complex(Limits::quiet_NaN()));
    }
    const std::vector<std::size_t> chosen = pair_off(given, points, context);
    std::vector<bool> found(copies_.size() + 1);
    for (std::size_t i = 0; i < points.size(); ++i) {
      context.poll();
      const bool is_candidate = given.values[i] && chosen[i] < copies_.size();
      const Match m =
          is_candidate ? match(i, copies_[chosen[i]], *given.values[i], points[i]) : Match{.error = 1};
      found[chosen[i]] = m.error < 1;
      m.error < 1 ? out.matches.push_back(m) : out.spurious.push_back(i);
    }
    for (std::size_t c = 0; c < copies_.size(); ++c) {
      if (!found[c]) out.missing.push_back(copies_[c]);
    }
    std::stable_sort(out.matches.begin(), out.matches.end(),
                     [](const Match& a, const Match& b) { return a.root < b.root; });
    if (out.matches.empty() && !out.missing.empty()) out.max_error = HUGE_VAL;
    for (const Match& m : out.matches) out.max_error = std::max(out.max_error, m.error);
    out.backward_error = of_matrix_ ? Limits::quiet_NaN() : backward_error(given, context);
  }

 private:
  /// For each given value, the index in `copies_` of its match, or copies_.size() if it has none. The shorter
  /// of the two lists gives the rows of the assignment, so the time is only linear in the number of surplus
  /// values.
  [[nodiscard]] std::vector<std::size_t> pair_off(const GivenRoots& given, const std::vector<Point>& points,
                                                  Context& context) const {
    std::vector<Wide> rounded(points.size());
    std::transform(points.begin(), points.end(), rounded.begin(), [](const Point& z) { return to_wide(z); });
    const auto cost = [&](std::size_t i, std::size_t j) {
      const double e =
          given.values[i] ? to_double(factored_.offset(j, points[i], rounded[i]) / sizes_[j]) : 1;
      return e < 1 ? e / (1 + e) : no_match;
    };
    const auto of_value = [&](std::size_t i) {
      std::vector<double> row(copies_.size());
      for (std::size_t c = 0; c < row.size(); ++c)
        row[c] = c > 0 && copies_[c] == copies_[c - 1] ? row[c - 1] : cost(i, copies_[c]);
      return row;
    };
    if (points.size() <= copies_.size()) return assign(points.size(), copies_.size(), of_value, context);
    const auto of_copy = [&](std::size_t c) {
      std::vector<double> row(points.size());
      for (std::size_t i = 0; i < row.size(); ++i) row[i] = cost(i, copies_[c]);
      return row;
    };
    const std::vector<std::size_t> value_of = assign(copies_.size(), points.size(), of_copy, context);
    std::vector<std::size_t> chosen(points.size(), copies_.size());
    for (std::size_t c = 0; c < value_of.size(); ++c) chosen[value_of[c]] = c;
    return chosen;
  }

  /// The figures for given value i, which is matched to root j. `z` is `value` in floating point.
  [[nodiscard]] Match match(std::size_t i, std::size_t j, const GaussianRational& value,
                            const Point& z) const {
    const Root& root = truth_.roots[j];
    std::vector<Wide> offsets = factored_.offsets(z);
    offsets[j] = root.exact ? to_wide(to_ball(value - *root.exact, FLINT_BITS))
                            : difference(factored_.disc(j).centre, z);
    const Wide error = offsets[j] / sizes_[j];
    const Wide centre = to_wide(factored_.disc(j).centre);
    // The larger part of the root is below 2^top, so one ulp of it is 2^(top - 53), also among the
    // subnormals.
    const std::int64_t top = std::max<std::int64_t>(
        (centre.is_zero() || of_matrix_ ? sizes_[j] : centre).exponent() + 1, Limits::min_exponent);
    Match m{i,
            j,
            to_double(error),
            to_double(offsets[j] * Wide(1, Limits::digits - top)),
            -error.log2_modulus() * std::numbers::ln2 / std::numbers::ln10,
            Limits::quiet_NaN(),
            Limits::quiet_NaN()};
    if (of_matrix_) return m;  // The coefficients of a characteristic polynomial are not the data.
    // |residual| = |p(z)| = |leading| prod |root_k - z|^(m_k), a product in which nothing cancels.
    Wide residual = factored_.leading();
    for (std::size_t k = 0; k < offsets.size(); ++k)
      residual = residual * power(offsets[k], factored_.multiplicity(k));
    // With W(t) = sum w_k t^k for the weights w_k of the coefficients, and the multiplicity m of the root,
    //   sensitivity = W(|root|) / (|p^(m)(root)| / m!),
    //   condition = sensitivity^(1 / m) / sizes_[j],
    //   backward error = |residual| / W(|z|).
    const Wide sensitivity = distance_.weight_at(centre.modulus()) / factored_.steepness(j);
    m.condition = std::exp2(sensitivity.log2_modulus() / static_cast<double>(root.multiplicity) -
                            sizes_[j].log2_modulus());
    m.backward_error =
        residual.is_zero() ? 0 : to_double(residual / distance_.weight_at(to_wide(z).modulus()));
    return m;
  }

  /// The distance from p to the polynomial with the same leading coefficient whose roots are the given
  /// values. It is infinite unless there are as many of them as the degree, and all are finite.
  [[nodiscard]] double backward_error(const GivenRoots& given, Context& context) const {
    if (given.values.size() != copies_.size() ||
        std::count(given.values.begin(), given.values.end(), std::nullopt) > 0)
      return HUGE_VAL;
    const auto roots = [&](slong precision) {
      std::vector<MultipleRoot> balls;
      for (const auto& value : given.values) balls.push_back({to_ball(*value, precision), 1});
      return balls;
    };
    const slong bits = 4 * truth_.digits;
    const Magnitude bound = distance_.to(leading_, roots, bits, context).bound;
    // The distance is computed to within 2^-bits, so a bound below four times that is reported as 0.
    return top_exponent(bound) <= 2 - bits ? 0 : to_double(to_wide(bound));
  }

  const Solution& truth_;
  bool of_matrix_;
  GaussianRational leading_;
  Distance distance_;
  Factored factored_;
  std::vector<Wide> sizes_;          // for each root, the modulus to which its errors are relative
  std::vector<std::size_t> copies_;  // the index of each root, repeated as often as its multiplicity
};

/// The numerator with its coefficients rounded, each by less than 2^-bits of the first and of the last.
Polynomial rounded_numerator(const ProblemData& problem, slong bits, Context& context) {
  for (slong precision = 2 * bits;; precision *= 2) {
    require_precision(precision);
    const BallPoly p = numerator_balls(problem, precision, context);
    const slong low = problem.numerator.irrational->zero_multiplicity;
    const slong unit =
        std::min(top_exponent(p->coeffs + low), top_exponent(p->coeffs + p->length - 1)) - bits;
    std::vector<GaussianRational> coefficients;
    for (const acb_struct& c : std::span(p->coeffs, static_cast<std::size_t>(p->length))) {
      if (acb_is_finite(&c) == 0 || top_exponent(to_disc(&c).radius) > unit) break;
      coefficients.push_back(acb_contains_zero(&c) != 0 ? GaussianRational{}
                                                        : GaussianRational{to_mpq(re(&c)), to_mpq(im(&c))});
    }
    if (std::ssize(coefficients) == p->length) return PolynomialAccess::wrap(from_coefficients(coefficients));
  }
}

/// The Frobenius norm, rounded up to a few digits.
Decimal norm_of(const SquareMatrix& a) {
  constexpr long norm_digits = 4;
  RealBall sum;
  for (const std::vector<MatrixEntry>& row : MatrixAccess::value(a).rows) {
    for (const auto& [column, z] : row) {
      for (const Integer* top : {&z.re, &z.im}) {
        RealBall part;
        arb_fmpz_div_fmpz(part, *top, z.denominator, FLINT_BITS);
        arb_addmul(sum, part, part, FLINT_BITS);
      }
    }
  }
  arb_sqrt(sum, sum, FLINT_BITS);
  // From a lower bound, a norm such as 5 is not rounded up to 5.001.
  Magnitude norm;
  arb_get_mag_lower(norm, sum);
  return decimal_above(norm, norm_digits);
}

Grade grade_given(const Problem& problem, const GivenRoots& given, const Control& control,
                  const std::optional<Decimal>& norm = {}) {
  const ProblemData& data = ProblemAccess::data(problem);
  const long digits = std::max<long>(given.digits, Limits::max_digits10) + spare_digits;
  Grade out{solve_side(data.numerator, {.digits = digits, .control = control})};
  Context context(control);
  context.enter("matching");
  // The backward error is computed to 4 bits for each digit, so the rounding must be finer than that.
  const Polynomial p = data.numerator.irrational ? rounded_numerator(data, 5 * digits, context)
                                                 : to_powers(data.numerator.polynomial, control);
  out.norm = norm;
  Grader(p, out.truth, norm).score(given, out, context);
  return out;
}

Grade grade_given(const SquareMatrix& a, const GivenRoots& given, const Control& control) {
  const DefaultEnvironment environment;
  return grade_given(Problem::of(characteristic_polynomial(a, control)), given, control, norm_of(a));
}

}  // namespace
}  // namespace detail

bool Grade::passes(double allowed_error) const {
  const detail::DefaultEnvironment environment;
  return missing.empty() && spurious.empty() && max_error <= allowed_error;
}

Grade grade(const AnyPolynomial& p, std::span<const std::complex<double>> roots,
            const GradeOptions& options) {
  return grade(Problem::of(p), roots, options);
}

Grade grade(const AnyPolynomial& p, std::string_view roots, const GradeOptions& options) {
  return grade(Problem::of(p), roots, options);
}

Grade grade(const Problem& problem, std::span<const std::complex<double>> roots,
            const GradeOptions& options) {
  return detail::grade_given(problem, detail::given_values(roots), options.control);
}

Grade grade(const Problem& problem, std::string_view roots, const GradeOptions& options) {
  const long degree = detail::ProblemAccess::data(problem).numerator.degree();
  return detail::grade_given(problem, detail::given_text(roots, degree, options), options.control);
}

Grade grade(const SquareMatrix& a, std::span<const std::complex<double>> eigenvalues,
            const GradeOptions& options) {
  return detail::grade_given(a, detail::given_values(eigenvalues), options.control);
}

Grade grade(const SquareMatrix& a, std::string_view eigenvalues, const GradeOptions& options) {
  return detail::grade_given(a, detail::given_eigenvalues(eigenvalues, a, options), options.control);
}

}  // namespace tridroot
