// The evaluator of a polynomial with few terms, whose cost follows their number and not the degree.
#pragma once

#include <memory>

#include "algebra/gaussian_poly.hpp"
#include "arith/context.hpp"
#include "evaluate/evaluator.hpp"

namespace tridroot::detail {

/// Whether f has so few terms that summing them in ball arithmetic is quicker than Horner's rule.
[[nodiscard]] bool is_sparse(const GaussianPoly& f);

/// f must outlive it.
[[nodiscard]] std::unique_ptr<Evaluator> sparse_evaluator(const GaussianPoly& f, Context& context);
std::unique_ptr<Evaluator> sparse_evaluator(GaussianPoly&& f, Context& context) = delete;

}  // namespace tridroot::detail
