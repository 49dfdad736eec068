// A polynomial in one variable with exact Gaussian rational coefficients.
#pragma once

#include <complex>
#include <concepts>
#include <cstddef>
#include <functional>
#include <initializer_list>
#include <iosfwd>
#include <memory>
#include <optional>
#include <ranges>
#include <string>
#include <string_view>
#include <vector>

#include "tridroot/control.hpp"
#include "tridroot/export.hpp"
#include "tridroot/numbers.hpp"

namespace tridroot {

namespace detail {
struct RationalPoly;
struct PolynomialAccess;
}  // namespace detail

/// Any number that can be a coefficient. A double stands for its exact binary value.
class TRIDROOT_API Coefficient {
 public:
  template <std::integral T>
    requires(sizeof(T) <= sizeof(long))
  Coefficient(T value) : value_{mpq_class(+value), 0} {}
  template <class T, class U>
  Coefficient(const __gmp_expr<T, U>& value) : Coefficient(GaussianRational{mpq_class(value), 0}) {}
  /// Throws InputError on NaN or infinity.
  Coefficient(double value) : Coefficient(std::complex<double>(value)) {}
  Coefficient(std::complex<double> value);
  /// Takes a float exactly. The library widens it, since a caller that flushes subnormals would lose them.
  template <class T>
    requires std::same_as<T, float> || std::same_as<T, std::complex<float>>
  Coefficient(T value) : value_(widen(value)) {}
  Coefficient(long double) = delete;  // it would be silently rounded to double
  /// Throws InputError on a zero denominator.
  Coefficient(GaussianRational value);

  [[nodiscard]] const GaussianRational& value() const { return value_; }

 private:
  static GaussianRational widen(std::complex<float> value);

  GaussianRational value_;
};

/// Any range of numbers that convert to Coefficient.
template <class R>
concept CoefficientRange =
    std::ranges::input_range<const R> && std::constructible_from<Coefficient, std::ranges::range_value_t<R>>;

/// The polynomials that coefficients multiply. `chebyshev` is T_k and `chebyshev_u` is U_k; `hermite` is the
/// physicists' H_k and `hermite_e` the probabilists' He_k.
enum class Basis { monomial, chebyshev, bernstein, legendre, hermite, hermite_e, laguerre, chebyshev_u };

struct ParseOptions {
  /// Whether a coefficient list starts with the constant term, instead of the highest power.
  bool ascending = false;
  /// Whether each number is first rounded to the nearest double, as a C or Python program would hold it.
  bool as_doubles = false;
  /// With any other basis than powers the text must be a list, lowest index first, or a file that declares
  /// that basis.
  Basis basis = Basis::monomial;
  /// The domain of the basis. By default it is [0, 1] for Bernstein's, and [-1, 1] for Chebyshev's and
  /// Legendre's. The others take none.
  std::optional<Interval> domain{};
  /// Receives warnings about input that was still accepted, such as surplus numbers in a .pol file.
  std::function<void(const std::string&)> note{};
  Control control{};
};

/// An exact polynomial. It is immutable, and copies share their coefficients.
class TRIDROOT_API Polynomial {
 public:
  /// The zero polynomial.
  Polynomial();

  /// Reads an expression, a coefficient list, a .pol file or a JSON answer, and tells which from the content.
  /// Throws InputError if the text cannot be read.
  [[nodiscard]] static Polynomial parse(std::string_view text, const ParseOptions& options = {});

  /// Builds a polynomial from its coefficients, constant term first.
  [[nodiscard]] static Polynomial from_ascending(std::initializer_list<Coefficient> coefficients) {
    return from_ascending<>(coefficients);
  }
  template <CoefficientRange R>
  [[nodiscard]] static Polynomial from_ascending(const R& coefficients) {
    return {collect(coefficients), false};
  }
  /// Builds a polynomial from its coefficients, highest power first.
  [[nodiscard]] static Polynomial from_descending(std::initializer_list<Coefficient> coefficients) {
    return from_descending<>(coefficients);
  }
  template <CoefficientRange R>
  [[nodiscard]] static Polynomial from_descending(const R& coefficients) {
    return {collect(coefficients), true};
  }

  /// The degree, which is -1 for the zero polynomial.
  [[nodiscard]] long degree() const;
  /// Whether every coefficient is real.
  [[nodiscard]] bool is_real() const;
  /// The coefficient of x^power, which is zero above the degree.
  [[nodiscard]] GaussianRational coefficient(std::size_t power) const;
  /// Writes text that `parse` reads back exactly, such as `x^2 - (1/2)x + 3i`.
  [[nodiscard]] std::string str() const;

  /// Arithmetic is exact. It throws LimitError if the result would be above the size limits.
  [[nodiscard]] Polynomial operator+(const Polynomial& other) const;
  [[nodiscard]] Polynomial operator-(const Polynomial& other) const;
  [[nodiscard]] Polynomial operator*(const Polynomial& other) const;
  [[nodiscard]] Polynomial pow(unsigned long exponent) const;
  [[nodiscard]] bool operator==(const Polynomial& other) const;

 private:
  friend struct detail::PolynomialAccess;
  explicit Polynomial(std::shared_ptr<const detail::RationalPoly> value);
  Polynomial(const std::vector<Coefficient>& coefficients, bool descending);

  template <class R>
  static std::vector<Coefficient> collect(const R& range) {
    std::vector<Coefficient> coefficients;
    if constexpr (std::ranges::sized_range<const R>) coefficients.reserve(std::ranges::size(range));
    for (const auto& value : range) coefficients.emplace_back(value);
    return coefficients;
  }

  std::shared_ptr<const detail::RationalPoly> value_;
};

TRIDROOT_API std::ostream& operator<<(std::ostream& out, const Polynomial& p);

}  // namespace tridroot
