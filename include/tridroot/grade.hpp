// Another solver's roots, scored against the true ones. docs/testing.md defines each figure.
#pragma once

#include <complex>
#include <cstddef>
#include <span>
#include <string_view>
#include <vector>

#include "tridroot/control.hpp"
#include "tridroot/export.hpp"
#include "tridroot/solve.hpp"

namespace tridroot {

struct Match {
  std::size_t given = 0;  ///< an index into Grade::given
  std::size_t root = 0;   ///< an index into Grade::truth.roots
  double error = 0;       ///< relative to the root's modulus
  double ulps = 0;
  double digits = 0;  ///< -log10 error
  /// A relative change e of the coefficients moves the root by about condition * e^(1 / multiplicity).
  double condition = 0;
  double backward_error = 0;  ///< the least such change that makes the given value a root
};

struct Grade {
  Solution truth{};
  std::vector<std::complex<double>> given{};
  std::vector<Match> matches{};         ///< in the order of the true roots
  std::vector<std::size_t> missing{};   ///< true roots, once for each copy that was not found
  std::vector<std::size_t> spurious{};  ///< given values that are not finite, or near no root that is left
  double max_error = 0;                 ///< over the matches; infinite if every root is missing
  /// The distance to the polynomial with all the given roots; infinite if their number is wrong.
  double backward_error = 0;

  /// Whether no root is missing or spurious, and no error is above the one allowed.
  [[nodiscard]] TRIDROOT_API bool passes(double allowed_error) const;
};

struct GradeOptions {
  /// Numbers in text are first rounded to the nearest double.
  bool as_doubles = false;
  Control control{};
};

/// A multiple root is expected as many times as its multiplicity.
[[nodiscard]] TRIDROOT_API Grade grade(const AnyPolynomial& p, std::span<const std::complex<double>> roots,
                                       const GradeOptions& options = {});
/// The roots as text: one to a line, or as NumPy, MATLAB or MPSolve print them.
[[nodiscard]] TRIDROOT_API Grade grade(const AnyPolynomial& p, std::string_view roots,
                                       const GradeOptions& options = {});

}  // namespace tridroot
