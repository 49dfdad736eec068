// Chebyshev series with exact coefficients, and fast unproved root finders for them in double.
#pragma once

#include <complex>
#include <functional>
#include <initializer_list>
#include <string_view>
#include <variant>
#include <vector>

#include "tridroot/control.hpp"
#include "tridroot/export.hpp"
#include "tridroot/numbers.hpp"
#include "tridroot/polynomial.hpp"
#include "tridroot/tridiagonal.hpp"

namespace tridroot {

/// The sum of a_k T_k(y), where y = (2x - low - high) / (high - low) and a_0 is not halved. Every function
/// that takes a domain throws InputError unless low < high.
class TRIDROOT_API ChebyshevSeries {
 public:
  /// Builds a series from its coefficients, a_0 first.
  [[nodiscard]] static ChebyshevSeries from_coefficients(std::initializer_list<Coefficient> coefficients,
                                                         const Interval& domain = {-1, 1}) {
    return from_coefficients<>(coefficients, domain);
  }
  template <CoefficientRange R>
  [[nodiscard]] static ChebyshevSeries from_coefficients(const R& coefficients,
                                                         const Interval& domain = {-1, 1}) {
    return {Polynomial::from_ascending(coefficients), domain};
  }
  /// Converts p exactly to the Chebyshev basis of the domain.
  [[nodiscard]] static ChebyshevSeries from_powers(const Polynomial& p, const Interval& domain = {-1, 1},
                                                   const Control& control = {});
  /// The interpolant of f at the degree + 1 Lobatto points, computed in double.
  [[nodiscard]] static ChebyshevSeries interpolate(const std::function<double(double)>& f, long degree,
                                                   const Interval& domain = {-1, 1});

  /// The degree, which is -1 for the zero series.
  [[nodiscard]] long degree() const { return coefficients_.degree(); }
  /// Whether every coefficient is real.
  [[nodiscard]] bool is_real() const { return coefficients_.is_real(); }
  /// The coefficient a_k, which is zero above the degree.
  [[nodiscard]] GaussianRational coefficient(std::size_t k) const { return coefficients_.coefficient(k); }
  [[nodiscard]] const Interval& domain() const { return domain_; }

  /// Evaluates the series at x in double, by Clenshaw's recurrence.
  [[nodiscard]] std::complex<double> operator()(std::complex<double> x) const;
  /// The exact derivative with respect to x, on the same domain.
  [[nodiscard]] ChebyshevSeries derivative() const;
  friend bool operator==(const ChebyshevSeries&, const ChebyshevSeries&) = default;

 private:
  friend struct detail::PolynomialAccess;
  ChebyshevSeries(Polynomial coefficients, Interval domain);

  Polynomial coefficients_;  // a_k in the place of x^k
  Interval domain_;
};

/// A polynomial in either basis.
using AnyPolynomial = std::variant<Polynomial, ChebyshevSeries>;

/// Reads text as Polynomial::parse does, but returns a Chebyshev series without converting it to powers.
/// A series in Legendre's P_k or Chebyshev's U_k is returned as the equal series in T_k.
[[nodiscard]] TRIDROOT_API AnyPolynomial parse(std::string_view text, const ParseOptions& options = {});
/// The degree of p, which is -1 if p is zero.
[[nodiscard]] TRIDROOT_API long degree(const AnyPolynomial& p);
/// Converts p exactly to powers of x.
[[nodiscard]] TRIDROOT_API Polynomial to_powers(const AnyPolynomial& p, const Control& control = {});

/// The exact colleague matrix, whose eigenvalues are the roots in y. The coefficients enter its last row.
/// Throws InputError if the series is constant.
[[nodiscard]] TRIDROOT_API ExactMatrix colleague_matrix(const ChebyshevSeries& series);

/// All the roots in x, unproved and unpolished, by QR on the balanced colleague matrix in O(n^3) operations.
/// An even or an odd series needs a matrix of only half the order.
[[nodiscard]] TRIDROOT_API std::vector<std::complex<double>> colleague_roots(const ChebyshevSeries& series,
                                                                             const Control& control = {});

struct RealRootOptions {
  /// A root y is taken if |Re y| <= 1 + tau and |Im y| <= tau. Rounding scatters a k-fold root by about
  /// 1e-16^(1/k), so the default keeps double roots.
  double tau = 1e-7;
  bool polish = true;  ///< whether to improve each root by Newton's iteration
  Control control{};
};

struct RealRoot {
  double x = 0;
  /// 1 / |f'(x)|: a change of e in one coefficient moves the root by at most about e times this.
  double sensitivity = 0;
};

/// The roots of a real series in its domain, in rising order, with a multiple root repeated. They are found
/// in double in O(n^2) operations, and are not proved.
[[nodiscard]] TRIDROOT_API std::vector<RealRoot> real_roots(const ChebyshevSeries& series,
                                                            const RealRootOptions& options = {});

}  // namespace tridroot
