// What a Problem holds.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "exact/decomposition.hpp"
#include "tridroot/problem.hpp"

namespace tridroot::detail {

/// The numerator or the denominator of a problem.
struct Side {
  AnyPolynomial polynomial{};  ///< zero if the problem is irrational
  /// If the problem is irrational, the factors of this side, which are proved square-free and coprime.
  std::optional<Decomposition> irrational{};

  [[nodiscard]] slong degree() const;
};

struct ProblemData {
  Side numerator{};
  std::optional<Side> denominator{};  ///< monic, and coprime to the numerator
  /// The rest is for an irrational problem: its formula in x, and polynomials whose leading coefficients, to
  /// these powers, multiply to that of the numerator.
  std::string formula{};
  std::vector<std::pair<IrrationalPoly, slong>> leading{};

  /// The denominator, which is 1 for a polynomial.
  [[nodiscard]] const Side& denominator_or_one() const;
};

struct ProblemAccess {
  [[nodiscard]] static const ProblemData& data(const Problem& problem) { return *problem.data_; }
  [[nodiscard]] static Problem wrap(ProblemData data) { return Problem(std::move(data)); }
};

/// Balls about the coefficients of the numerator or the denominator, in powers of x.
[[nodiscard]] BallPoly numerator_balls(const ProblemData& problem, slong precision, Context& context);
[[nodiscard]] BallPoly denominator_balls(const ProblemData& problem, slong precision, Context& context);

/// The parts of an Answer, by reference, so that a lone Solution can stand for one without being copied.
struct AnswerView {
  AnswerView(const Answer& answer)
      : problem(answer.problem),
        zeros(answer.zeros),
        poles(answer.poles ? &*answer.poles : nullptr),
        fractions(answer.fractions ? &*answer.fractions : nullptr) {}
  explicit AnswerView(const Solution& solution)
      : problem(Problem::of(solution.polynomial)), zeros(solution) {}

  Problem problem;
  const Solution& zeros;
  const Solution* poles = nullptr;
  const PartialFractions* fractions = nullptr;
};

/// The listed poles and then the excluded ones, which is the order of the residues.
[[nodiscard]] std::vector<Root> all_poles(const AnswerView& answer);

/// The number of roots with multiplicity, both listed and excluded.
[[nodiscard]] long total_multiplicity(const Solution& solution);

}  // namespace tridroot::detail
