#include "answer/problem.hpp"

#include "answer/solution.hpp"
#include "symbolic/balls.hpp"

namespace tridroot {
namespace detail {
namespace {

/// The side as it is if it is rational, and otherwise made monic.
BallPoly side_balls(const Side& side, slong precision, Context& context) {
  if (!side.irrational) return to_balls(coefficients_of(to_powers(side.polynomial)), precision);
  BallPoly product;
  acb_poly_one(product);
  for (const auto& [g, via, irrational, is_unsplit] : side.irrational->factors) {
    context.poll();
    BallPoly f = irrational ? irrational->f.balls(precision, context)
                            : to_balls({inflate(g.polynomial, via.k)}, precision);
    const slong degree = f->length - 1;
    acb_poly_scalar_div(f, f, coefficient(f, degree), precision);
    acb_poly_set_coeff_si(f, degree, 1);
    acb_poly_pow_ui(f, f, static_cast<ulong>(g.multiplicity), precision);
    acb_poly_mul(product, product, f, precision);
  }
  acb_poly_shift_left(product, product, side.irrational->zero_multiplicity);
  return product;
}

}  // namespace

slong Side::degree() const {
  if (!irrational) return tridroot::degree(polynomial);
  slong total = irrational->zero_multiplicity;
  for (const ReducedFactor& factor : irrational->factors)
    total += factor.root_count() * factor.g.multiplicity;
  return total;
}

const Side& ProblemData::denominator_or_one() const {
  static const Side one{Polynomial::from_ascending({1})};
  return denominator ? *denominator : one;
}

BallPoly numerator_balls(const ProblemData& problem, slong precision, Context& context) {
  BallPoly p = side_balls(problem.numerator, precision, context);
  for (const auto& [f, exponent] : problem.leading) {
    Ball c = coefficient(f.balls(precision, context), f.degree());
    acb_pow_si(c, c, exponent, precision);
    acb_poly_scalar_mul(p, p, c, precision);
  }
  return p;
}

BallPoly denominator_balls(const ProblemData& problem, slong precision, Context& context) {
  return side_balls(problem.denominator_or_one(), precision, context);
}

std::vector<Root> all_poles(const AnswerView& answer) {
  return answer.poles != nullptr ? all_roots(*answer.poles) : std::vector<Root>();
}

long total_multiplicity(const Solution& solution) {
  long total = 0;
  for (const auto* list : {&solution.roots, &solution.excluded}) {
    for (const Root& root : *list) total += root.multiplicity;
  }
  return total;
}

}  // namespace detail

Problem::Problem(detail::ProblemData data)
    : data_(std::make_shared<const detail::ProblemData>(std::move(data))) {}

Problem Problem::of(AnyPolynomial p) { return Problem(detail::ProblemData{{std::move(p)}}); }

std::optional<AnyPolynomial> Problem::polynomial() const {
  if (data_->numerator.irrational || data_->denominator) return std::nullopt;
  return data_->numerator.polynomial;
}

std::string Problem::str() const {
  if (data_->numerator.irrational) return data_->formula;
  const auto text = [](const detail::Side& side) { return to_powers(side.polynomial).str(); };
  const std::string top = text(data_->numerator);
  return data_->denominator_or_one().degree() > 0 ? "(" + top + ") / (" + text(*data_->denominator) + ")"
                                                  : top;
}

}  // namespace tridroot
