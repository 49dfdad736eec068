#include "verify/recheck_fractions.hpp"

#include "answer/problem.hpp"
#include "check/check.hpp"
#include "check/disc.hpp"
#include "solve/partial_fractions.hpp"

namespace tridroot::detail {
namespace {

/// A number whose ball is this many bits smaller than its disc, and still meets the rim, is taken to be on
/// it.
constexpr slong residue_rim_bits = 4096;

/// Whether the claim is as accurate as promised: beside its centre or, if that is 0, beside that of `last`.
bool is_sharp(const ProvedNumber& claim, const ProvedNumber& last, long digits) {
  const GaussianRational c = check::Disc(claim.re.is_zero() && claim.im.is_zero() ? last : claim).centre;
  const mpq_class scaled = claim.radius.to_rational() * Decimal(1, digits).to_rational();
  return scaled >= 0 && scaled * scaled <= c.re * c.re + c.im * c.im;
}

/// Whether the disc of the claim is proved to hold the number; nothing if the ball is too wide to tell. A
/// disc of radius 0 takes its scale from `last`.
std::optional<bool> holds_number(const ProvedNumber& claim, const EnclosedNumber& number, const Ball& last) {
  const check::Disc disc(claim);
  if (number.exact) return disc.meets(*number.exact);
  const slong bits = acb_bits(number.ball) + bit_length(disc.centre) + 2 * residue_rim_bits;
  Ball offset = to_ball(disc.centre, bits);
  RealBall past_rim;
  acb_sub(offset, offset, number.ball, bits);
  acb_abs(past_rim, offset, bits);
  arb_sub(past_rim, past_rim, acb_realref(to_ball({disc.radius, 0}, bits)), bits);
  if (arb_is_nonpositive(past_rim) != 0) return true;
  if (acb_is_finite(number.ball) == 0 || acb_is_finite(last) == 0) return std::nullopt;
  const slong scale = top_exponent(disc.radius == 0 ? last : to_ball({disc.radius, 0}, FLINT_BITS));
  const bool is_on_rim = top_exponent(to_disc(number.ball).radius) < scale - residue_rim_bits;
  return arb_is_positive(past_rim) != 0 || is_on_rim ? std::optional(false) : std::nullopt;
}

}  // namespace

void recheck_fractions(const Answer& answer, const Control& control) {
  const std::vector<Root> poles = all_poles(answer);
  const auto& [direct, residues] = *answer.fractions;
  if (residues.size() != poles.size()) throw check::Fault("there must be residues for each pole");
  const auto accept = [&](const EnclosedFractions& truth) {
    bool decided = true;
    for (std::size_t j = 0; j < truth.size(); ++j) {
      const std::vector<ProvedNumber>& claims =
          j == 0 ? answer.fractions->direct : answer.fractions->residues[j - 1];
      const std::string name = j == 0 ? "the polynomial part" : "pole " + std::to_string(j);
      if (claims.size() != truth[j].size())
        throw check::Fault(name + " must have " + std::to_string(truth[j].size()) + " coefficients");
      for (std::size_t k = 0; k < claims.size(); ++k) {
        const std::string which = "coefficient " + std::to_string(k + 1) + " of " + name;
        if (!is_sharp(claims[k], claims.back(), answer.zeros.digits))
          throw check::Fault(which + " is too wide for the digits that are claimed");
        if (claims[k].exact != truth[j][k].exact)
          throw check::Fault(which + " has a wrong or missing exact value");
        const std::optional<bool> inside = holds_number(claims[k], truth[j][k], truth[j].back().ball);
        if (inside == false) throw check::Fault(which + " cannot be proved to lie in its disc");
        decided = decided && inside;
      }
    }
    return decided;
  };
  sharpen_fractions(ProblemAccess::data(answer.problem), poles, answer.zeros.digits, control, accept);
}

}  // namespace tridroot::detail
