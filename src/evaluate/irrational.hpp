// The evaluator of a polynomial with irrational coefficients.
#pragma once

#include <memory>

#include "evaluate/evaluator.hpp"
#include "symbolic/irrational_poly.hpp"

namespace tridroot::detail {

/// Thrown when a value is asked for that needs more precision than is allowed. A search asks for such values
/// at roots that it cannot tell apart.
struct Unresolved : LimitError {
  Unresolved(const Wide& point, const IrrationalPoly& polynomial)
      : LimitError("some roots could not be told apart within the limit on precision"),
        near(point),
        f(polynomial) {}

  Wide near;
  IrrationalPoly f;
};

/// It rounds the coefficients to as many bits as a value needs, evaluates that exact polynomial, and adds a
/// bound on the effect of the rounding. It takes at most `extra_bits` more than f.least_scale(). f(0) != 0.
[[nodiscard]] std::unique_ptr<Evaluator> irrational_evaluator(const IrrationalPoly& f, slong extra_bits,
                                                              Context& context);

}  // namespace tridroot::detail
