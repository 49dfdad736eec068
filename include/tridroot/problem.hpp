// A problem as people have it: a polynomial or a quotient of two, whose coefficients may be irrational.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "tridroot/export.hpp"
#include "tridroot/results.hpp"

namespace tridroot {

namespace detail {
struct ProblemData;
struct ProblemAccess;
}  // namespace detail

/// It is in lowest terms. It is immutable, and copies share their contents.
class TRIDROOT_API Problem {
 public:
  /// Reads all that tridroot::parse does, and formulas and lists with constants such as sqrt(2) and pi, or
  /// with a division by the variable. What cancels is told to `options.note`. The exact algebra on irrational
  /// numbers is done here, so this throws LimitError if a multiplicity or realness cannot be decided.
  [[nodiscard]] static Problem parse(std::string_view text, const ParseOptions& options = {});
  [[nodiscard]] static Problem of(AnyPolynomial p);
  /// Of the options, this uses `note` and `control`. Throws InputError if the denominator is zero.
  [[nodiscard]] static Problem quotient(const Problem& numerator, const Problem& denominator,
                                        const ParseOptions& options = {});

  /// The polynomial, unless there is a denominator or an irrational number.
  [[nodiscard]] std::optional<AnyPolynomial> polynomial() const;
  /// Writes a formula in x that `parse` reads back exactly.
  [[nodiscard]] std::string str() const;

  /// A move copies, so that a Problem is never empty.
  Problem(const Problem&) = default;
  Problem& operator=(const Problem&) = default;

 private:
  friend struct detail::ProblemAccess;
  explicit Problem(detail::ProblemData data);

  std::shared_ptr<const detail::ProblemData> data_;
};

/// A number that is proved to lie in the closed disc of `radius` about re + i im.
struct ProvedNumber {
  Decimal re{};
  Decimal im{};
  Decimal radius{};
  std::optional<GaussianRational> exact{};  ///< set if the coefficients, and the pole, are Gaussian rationals

  friend bool operator==(const ProvedNumber&, const ProvedNumber&) = default;
};

/// The function is the sum of direct[k] x^k and of residues[j][k] / (x - pole j)^(k + 1). The poles are
/// counted through Solution::roots and then through Solution::excluded.
struct PartialFractions {
  std::vector<ProvedNumber> direct{};
  std::vector<std::vector<ProvedNumber>> residues{};
};

/// The answer of solve_problem or partial_fractions.
struct Answer {
  Problem problem;
  /// The roots of the numerator. If the coefficients are irrational, Solution::polynomial is left zero, and
  /// Root::exact may be missing from a rational root.
  Solution zeros{};
  /// The roots of the denominator, in the same way. It is set if the input divides by the variable.
  std::optional<Solution> poles{};
  std::optional<PartialFractions> fractions{};  ///< set by partial_fractions
};

}  // namespace tridroot
