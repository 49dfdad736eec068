#include "arith/limits.hpp"
#include "refine/steps.hpp"

namespace tridroot::detail {
namespace {

/// Each step works this many bits below the error that it aims at.
constexpr slong guard_bits = 6;

}  // namespace

Point newton_lift(const Evaluator& f, const Evaluator& derivative, const Disc& disc,
                  const Correction& correction, slong bits) {
  require_precision(bits);
  // A step turns an error e into at most e^2 n / gap. So with 2^basin = gap / n, the number of bits by which
  // e is below 2^basin doubles at each step. `known` and `aims` count such bits.
  const std::int64_t size = top_exponent(disc.centre);
  const std::int64_t basin = std::min(top_exponent(correction.gap), size) - count_bits(f.degree());
  const slong known = std::max<slong>(basin - top_exponent(disc.radius), guard_bits);
  std::vector<slong> aims;  // planned from the goal backwards, so that no step goes further than it must
  for (slong aim = basin - (size - bits); aim > known; aim = aim / 2 + 1) aims.push_back(aim);

  Point z = disc.centre;
  for (auto aim = aims.rbegin(); aim != aims.rend(); ++aim) {
    const slong gain = *aim / 2 + guard_bits;
    round_point(z, size - basin + gain);
    const std::int64_t derivative_exponent = correction.derivative.exponent();
    // z <- z - f(z) / f'(z). The step is already small, so f' needs only half the bits that are aimed at.
    Ball step = f.value(z, derivative_exponent + basin - *aim - guard_bits).centre;
    const Ball f_prime = derivative.value(z, derivative_exponent - gain).centre;
    if (acb_is_zero(f_prime) != 0) break;
    acb_div(step, step, f_prime, gain + guard_bits);
    acb_sub(z, z, step, size - basin + *aim + guard_bits);
    acb_get_mid(z, z);
  }
  return z;
}

}  // namespace tridroot::detail
