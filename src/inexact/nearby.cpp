#include "inexact/nearby.hpp"

#include "answer/solution.hpp"
#include "tridroot/errors.hpp"

namespace tridroot::detail {

Magnitude distance_to_centres(const Distance& p, const GaussianRational& leading, std::span<const Root> roots,
                              const mpq_class& tolerance, Context& context) {
  constexpr slong bits_below_tolerance = 24;
  const auto centres = [&](slong precision) {
    std::vector<MultipleRoot> balls;
    for (const Root& root : roots) balls.push_back({to_ball(centre_of(root), precision), root.multiplicity});
    return balls;
  };
  const slong bits = bits_below_tolerance - top_exponent(to_ball({tolerance, 0}, FLINT_BITS));
  return p.to(leading, centres, bits, context).bound;
}

Magnitude reach_of(const Fit& fit) {
  Magnitude reach;
  acb_get_mag(reach, to_ball({fit.tolerance + fit.backward_error.to_rational(), 0}, FLINT_BITS));
  return reach;
}

std::vector<IsolatedRoot> centres_as_roots(std::span<const Root> roots) {
  std::vector<IsolatedRoot> isolated;
  for (const Root& root : roots) {
    isolated.push_back(
        {to_disc(centre_ball(root.re, root.im)), root.multiplicity, root.im.is_zero(), centre_of(root)});
  }
  return isolated;
}

void check_tolerance(const mpq_class& tolerance) {
  if (tolerance <= 0 || 2 * tolerance > 1) throw InputError("the tolerance must be above 0, and at most 0.5");
}

}  // namespace tridroot::detail
