#include "refine/local_refiner.hpp"

#include <atomic>
#include <bit>

#include "arith/limits.hpp"
#include "certify/enclosure.hpp"
#include "refine/steps.hpp"
#include "start/fast_aberth.hpp"

namespace tridroot::detail {
namespace {

/// The accuracy that is asked for has this many bits to spare, which are not worth an evaluation of O(n).
constexpr slong unneeded_bits = 2;
/// A point without a disc is taken to be this accurate, as Aberth's iteration leaves a simple root.
constexpr slong assumed_bits = 32;
/// Newton's iteration is started this often before a point is given up.
constexpr int most_lifts = 3;
/// Points that rings have found cannot be at simple roots where more than this cancels in f'.
constexpr slong most_cancelled_in_rings = 512;
/// A value is computed this many bits below the size at which it matters.
constexpr slong signal_bits = 8;

slong degree_length(const Evaluator& f) {
  return static_cast<slong>(std::bit_width(static_cast<ulong>(f.degree())));
}

}  // namespace

LocalRefiner::LocalRefiner(Evaluator& f, std::span<const Wide> points, slong bits, slong extra_bits,
                           Context& context)
    : f_(f),
      terms_(*f.terms()),
      context_(context),
      certificate_(f, points, bits + extra_bits, context),
      bits_(points.size(), bits - unneeded_bits),
      most_cancelled_(most_cancelled_in_rings) {}

LocalRefiner::LocalRefiner(Evaluator& f, Census census, slong bits, Context& context)
    : f_(f),
      terms_(*f.terms()),
      context_(context),
      certificate_(f, std::move(census), bits, context),
      bits_(certificate_.rooms()->size(), bits - unneeded_bits),
      most_cancelled_(max_precision) {}  // The roots of a census are simple, so f' shows in the end.

void LocalRefiner::demand(std::size_t node, slong bits) {
  require_precision(bits);
  bits_[node] = std::max(bits_[node], bits);
}

const Certificate* LocalRefiner::certify() {
  const std::span<const Disc> discs = certificate_.reopen();
  std::vector<std::size_t> wide;
  std::size_t unproved = 0;
  for (std::size_t i = 0; i < discs.size(); ++i) {
    unproved += mag_is_finite(discs[i].radius) != 0 ? 0 : 1;
    if (accuracy(discs[i]) >= bits_[i]) continue;
    wide.push_back(i);
    highest_bits_ = std::max(highest_bits_, bits_[i]);
  }
  if (unproved > most_stragglers(f_.degree())) return nullptr;
  if (rounds_ == 0 || !wide.empty()) ++rounds_;
  if (!wide.empty()) {
    context_.enter("refinement");
    static_cast<void>(certificate_.derivative());
    std::atomic<bool> failed = false;
    context_.parallel_for(wide.size(), 6 * f_.nanoseconds(), [&](std::size_t k) {
      context_.advance(k, wide.size());
      if (!failed && !sharpen(wide[k], discs[wide[k]], bits_[wide[k]])) failed = true;
    });
    if (failed) return nullptr;
  }
  certificate_.close();
  return &certificate_;
}

std::optional<Wide> LocalRefiner::rough_derivative(const Point& z) {
  const slong top = std::lround(terms_.top(to_wide(z).log2_modulus())) - top_exponent(z);
  for (slong bits = FLINT_BITS / 2; bits <= most_cancelled_; bits *= 2) {
    const Wide value = to_wide(certificate_.derivative().value(z, top - bits).centre);
    if (value.exponent() >= top - bits + signal_bits) return value;
  }
  return std::nullopt;
}

/// `disc` is the certificate's own, so it changes as points are tried.
bool LocalRefiner::sharpen(std::size_t node, const Disc& disc, slong bits) {
  const slong goal = bits + degree_length(f_) + signal_bits;  // The disc is n times as wide as the error.
  Disc start = disc;
  for (int lift = 0; lift < most_lifts && acb_is_zero(start.centre) == 0; ++lift) {
    const std::int64_t size = top_exponent(start.centre);
    if (lift > 0 || accuracy(start) < assumed_bits) mag_set_ui_2exp_si(start.radius, 1, size - assumed_bits);
    const std::optional<Wide> slope = rough_derivative(start.centre);
    if (!slope) return false;
    // The gap to the next root is not known. We guess that it is far above the radius.
    Correction guess{{}, {}, *slope, {}};
    mag_set_ui_2exp_si(guess.gap, 1, size - accuracy(start) / 4);
    start.centre = newton_lift(f_, certificate_.derivative(), start, guess, goal);
    certificate_.try_point(node, start.centre, slope->exponent() + size - goal,
                           slope->exponent() - signal_bits);
    if (accuracy(disc) >= bits) return true;
  }
  return false;
}

}  // namespace tridroot::detail
