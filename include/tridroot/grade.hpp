// Another solver's roots, scored against the true ones. docs/testing.md defines each figure.
#pragma once

#include <complex>
#include <cstddef>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "tridroot/bindings.hpp"
#include "tridroot/control.hpp"
#include "tridroot/export.hpp"
#include "tridroot/solve.hpp"

namespace tridroot {

/// A given value, the true root that it was paired with, and how far apart they are.
struct Match {
  std::size_t given = 0;  ///< an index into Grade::given
  std::size_t root = 0;   ///< an index into Grade::truth.roots
  double error = 0;       ///< their distance divided by the root's modulus
  double ulps = 0;        ///< their distance in ulps of the root's larger part
  double digits = 0;      ///< -log10 error
  /// A relative change e of the coefficients moves the root by about condition * e^(1 / multiplicity).
  double condition = 0;
  /// The least relative change of the coefficients that makes the given value a root.
  double backward_error = 0;
};

struct Grade {
  Solution truth{};                           ///< the proved roots
  std::vector<std::complex<double>> given{};  ///< the values that were graded
  std::vector<Match> matches{};               ///< in the order of the true roots
  std::vector<std::size_t> missing{};   ///< indices into truth.roots, one for each copy that was not found
  std::vector<std::size_t> spurious{};  ///< indices into `given` of the values that match no root
  double max_error = 0;                 ///< the largest Match::error; infinite if every root is missing
  /// The distance from the input to the polynomial whose roots are the given values. It is infinite if their
  /// number is not the degree, or if one is not finite.
  double backward_error = 0;
  /// Set for a matrix, to about its Frobenius norm. Errors and ulps are then relative to that, and conditions
  /// and backward errors are NaN.
  std::optional<Decimal> norm{};

  /// Whether no root is missing or spurious, and no error is above the one allowed.
  [[nodiscard]] TRIDROOT_API bool passes(double allowed_error) const;

  /// A structured binding has the seven members of the first release, whatever has been added since.
  template <std::size_t I, class Self>
    requires std::same_as<std::remove_cvref_t<Self>, Grade>
  friend decltype(auto) get(Self&& self) {
    return detail::member<I, Self>(self.truth, self.given, self.matches, self.missing, self.spurious,
                                   self.max_error, self.backward_error);
  }
};

struct GradeOptions {
  /// Whether roots given as text are first rounded to the nearest double.
  bool as_doubles = false;
  Control control{};
};

/// Solves p, pairs the given values with its roots, and scores each pair. A multiple root should be given as
/// many times as its multiplicity.
[[nodiscard]] TRIDROOT_API Grade grade(const AnyPolynomial& p, std::span<const std::complex<double>> roots,
                                       const GradeOptions& options = {});
/// Grades roots that are given as text: one to a line, or as NumPy, MATLAB or MPSolve print them.
[[nodiscard]] TRIDROOT_API Grade grade(const AnyPolynomial& p, std::string_view roots,
                                       const GradeOptions& options = {});
/// These grade the zeros of a problem. Conditions and backward errors are those of its numerator.
[[nodiscard]] TRIDROOT_API Grade grade(const Problem& problem, std::span<const std::complex<double>> roots,
                                       const GradeOptions& options = {});
[[nodiscard]] TRIDROOT_API Grade grade(const Problem& problem, std::string_view roots,
                                       const GradeOptions& options = {});
/// These grade the eigenvalues of a matrix.
[[nodiscard]] TRIDROOT_API Grade grade(const SquareMatrix& a,
                                       std::span<const std::complex<double>> eigenvalues,
                                       const GradeOptions& options = {});
[[nodiscard]] TRIDROOT_API Grade grade(const SquareMatrix& a, std::string_view eigenvalues,
                                       const GradeOptions& options = {});

}  // namespace tridroot

template <>
struct std::tuple_size<tridroot::Grade> : std::integral_constant<std::size_t, 7> {};
template <std::size_t I>
struct std::tuple_element<I, tridroot::Grade> : tridroot::detail::MemberTrait<I, tridroot::Grade> {};
