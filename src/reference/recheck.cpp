#include "reference/recheck.hpp"

#include <algorithm>
#include <bit>
#include <numeric>

#include "arith/limits.hpp"
#include "certify/enclosure.hpp"
#include "certify/overlaps.hpp"
#include "certify/solution.hpp"
#include "exact/rational_roots.hpp"
#include "exact/series_parts.hpp"
#include "inexact/factored.hpp"
#include "io/number_text.hpp"
#include "tridroot/errors.hpp"

namespace tridroot::detail {
namespace {

/// From any disc that we write, a few rounds prove all discs; this many that do not mean a false claim.
constexpr int most_rough_rounds = 40;
/// A correction is a double, so each round after that gains about 50 bits, and surely this many.
constexpr slong bits_per_round = 24;
/// While a root is too near the rim of its disc to tell, the precision doubles, up to this many times.
constexpr int most_doublings = 4;
/// Discs that are longer than the rest are made sharper only once those have gained this factor.
constexpr slong late_sharpness = 32;
/// A proved disc is aimed this many bits inside the stored one.
constexpr slong margin_bits = 8;
/// A double, the cheapest node, proves this many bits if no other is within 2^-crowded_bits of its size.
constexpr slong bits_from_double = 76;
constexpr slong crowded_bits = 16;

bool is_inside(const Disc& disc, const Root& stored) {
  const Disc centre = to_disc(centre_ball(stored.re, stored.im, stored.radius));
  Magnitude reach = upper_modulus(difference(disc.centre, centre.centre) * (1 + 4 * unit_roundoff));
  Magnitude radius;
  mag_add(reach, reach, centre.radius);
  mag_add(reach, reach, disc.radius);
  acb_get_mag_lower(radius, centre_ball(stored.radius, {}));
  return mag_cmp(reach, radius) <= 0;
}

bool holds(const Root& stored, const GaussianRational& z) {
  const GaussianRational d = centre_of(stored) - z;
  const mpq_class radius = stored.radius.to_rational();
  return d.re * d.re + d.im * d.im <= radius * radius;
}

Located exactly(const GaussianRational& z, const Root& stored, slong sharpness) {
  // The radius sets the precision of all work on the disc, so it shrinks even where it could be zero.
  const slong bits = sharpness * (bit_length(z) + FLINT_BITS);
  Disc disc = to_disc(to_ball(z, bits));
  if (!is_zero(z)) mag_add_ui_2exp_si(disc.radius, disc.radius, 1, top_exponent(disc.centre) - bits);
  return {std::move(disc), stored.multiplicity, z.im == 0, z};
}

/// No root of the series is within 2^-this of an end: its value there is a whole number but not 0, and its
/// slope is at most n^2 times the sum of its n coefficients.
slong clearance_bits(const GaussianPoly& laurent) {
  return laurent.height() + 3 * static_cast<slong>(std::bit_width(static_cast<ulong>(laurent.degree()))) + 2;
}

/// The z and 1/z with (z + 1/z) / 2 = y.
std::vector<Point> unfold(const Point& y, slong precision) {
  Ball above = y + Wide(1);
  Ball below = y + Wide(-1);
  Ball z = y;
  for (Ball* factor : {&above, &below}) acb_sqrt(*factor, *factor, precision);
  acb_addmul(z, above, below, precision);  // on this branch nothing cancels
  std::vector nodes{to_disc(z).centre};
  acb_inv(z, nodes[0], precision);
  nodes.push_back(to_disc(z).centre);
  return nodes;
}

/// One step of Weierstrass's iteration. That of a series is taken in y, where an end of the domain, at which
/// z and 1/z meet, is a point like any other.
void correct(std::vector<Point>& nodes, std::span<const Correction> w, std::span<const slong> bits,
             bool folded) {
  for (std::size_t k = 0; k < nodes.size(); k += folded ? 2 : 1) {
    const slong length =
        bits[k] + 2 * std::clamp<slong>(top_exponent(nodes[k]) - top_exponent(w[k].gap), 0, max_precision);
    require_precision(length);
    if (!folded) {
      Point next = nodes[k] + -w[k].value;
      round_point(next, length);
      if (acb_is_zero(next) == 0) nodes[k] = std::move(next);
      continue;
    }
    Point y;
    acb_add(y, nodes[k], nodes[k + 1], length + FLINT_BITS);
    y = y + -w[k].value * difference(nodes[k], nodes[k + 1]) / to_wide(nodes[k]);
    acb_mul_2exp_si(y, y, -1);
    const std::vector<Point> pair = unfold(y, length + FLINT_BITS);
    std::copy(pair.begin(), pair.end(), nodes.begin() + static_cast<std::ptrdiff_t>(k));
  }
}

std::string no_root(const Root& stored) {
  return "holds no root of multiplicity " + std::to_string(stored.multiplicity);
}

}  // namespace

Disc outer_disc(const Root& root) { return Factored({1, 0}, {&root, 1}).disc(0); }

Recheck::Recheck(const AnyPolynomial& p, std::span<const Root> roots, Context& context)
    : roots_(roots), context_(context), located_(roots.size()) {
  context.enter("multiplicities");
  GaussianPoly f;
  if (const auto* series = std::get_if<ChebyshevSeries>(&p)) {
    series_.emplace(series->domain());
    SeriesParts split = split_series(*series, context);
    for (const auto& [x, multiplicity] : split.special) place_special(x, multiplicity);
    f = std::move(split.laurent);
  } else {
    f = primitive(std::get<Polynomial>(p));
    if (valuation(f) > 0) place_special(0, valuation(f));
    f = shift_powers(f, -valuation(f));
  }
  for (Factor& factor : factors_by_primes(f, context)) parts_.push_back({std::move(factor)});
  for (std::size_t i = 0; i < roots.size(); ++i) {
    if (located_[i]) continue;
    const auto part = std::find_if(parts_.begin(), parts_.end(), [&](const Part& x) {
      return x.factor.multiplicity == roots[i].multiplicity;
    });
    if (part == parts_.end() || (roots[i].re.is_zero() && roots[i].im.is_zero()))
      throw Fault{no_root(roots[i]), i};
    part->members.push_back(i);
  }
  for (Part& part : parts_) place_nodes(part);
  // A part with too many names the culprit, so those come first.
  std::stable_partition(parts_.begin(), parts_.end(),
                        [](const Part& x) { return std::ssize(x.nodes) > x.factor.polynomial.degree(); });
  for (const Part& part : parts_) check_count(part);
  for (const Part& part : parts_) check_exact(part);
}

void Recheck::place_special(const mpq_class& x, slong multiplicity) {
  const auto root =
      std::find_if(roots_.begin(), roots_.end(), [&](const Root& r) { return holds(r, {x, 0}); });
  if (root == roots_.end()) throw Fault{"the root " + x.get_str() + " is in no disc"};
  const auto i = static_cast<std::size_t>(root - roots_.begin());
  if (located_[i]) throw Fault{"holds two roots", i};
  if (root->multiplicity != multiplicity) throw Fault{"has multiplicity " + std::to_string(multiplicity), i};
  if (root->exact && !(*root->exact == GaussianRational{x, 0})) throw Fault{"has a wrong exact value", i};
  located_[i] = exactly({x, 0}, *root, 1);
}

void Recheck::place_nodes(Part& part) const {
  std::vector<Disc> rooms;
  for (const std::size_t i : part.members) {
    const Root& root = roots_[i];
    const Disc disc = outer_disc(root);
    slong bits = root.radius.is_zero() ? 0 : accuracy(disc);
    // The nodes of a series are accurate beside its domain, which may be far larger than the root.
    if (series_ && bits > 0)
      bits += std::max<slong>(
          top_exponent(to_ball({series_->half_width, 0}, FLINT_BITS)) - top_exponent(disc.centre), 0);
    bits = std::max<slong>(bits, FLINT_BITS) + margin_bits;
    GaussianRational centre = centre_of(root);
    if (series_)
      centre = (centre - GaussianRational{series_->centre, 0}) / GaussianRational{series_->half_width, 0};
    // At an end of the domain z meets 1/z, and a root may be far nearer to it than its radius shows. A node
    // that starts nearer still reaches it in one step.
    const int side = centre.re < 0 ? -1 : 1;
    const bool at_end = series_ && holds(root, {series_->centre + side * series_->half_width, 0});
    if (at_end) centre = {side, 0};
    const slong precision = (at_end ? clearance_bits(part.factor.polynomial) : bit_length(centre)) + bits;
    Point z = to_disc(to_ball(centre, precision)).centre;
    if (at_end) z = z + Wide(1, -precision);
    for (const Point& node : series_ ? unfold(z, precision) : std::vector{z}) {
      Disc& room = rooms.emplace_back(Disc{node, {}});
      mag_set_ui_2exp_si(room.radius, 1, top_exponent(node) - crowded_bits);
      part.bits.push_back(bits);
    }
  }
  std::vector<bool> crowded(rooms.size());
  for_each_overlap(rooms, context_, [&](std::size_t i, std::size_t j) { crowded[i] = crowded[j] = true; });
  for (std::size_t k = 0; k < rooms.size(); ++k) {
    const Point& z = rooms[k].centre;
    part.nodes.push_back(crowded[k] || part.bits[k] > bits_from_double ? z : to_double_point(to_wide(z)));
  }
}

std::vector<Correction> Recheck::corrections(const Part& part, const Nodes& nodes,
                                             Certifier& certifier) const {
  context_.enter("proof");
  std::vector<std::size_t> unpaired(nodes.size());
  std::iota(unpaired.begin(), unpaired.end(), 0);
  return certifier.corrections(nodes, part.bits, unpaired);
}

void Recheck::check_count(const Part& part) const {
  const GaussianPoly& f = part.factor.polynomial;
  const slong copies = series_ ? 2 : 1;
  const slong lack = (f.degree() - std::ssize(part.nodes)) / copies;
  const std::string multiplicity = " of multiplicity " + std::to_string(part.factor.multiplicity);
  if (lack < 0) {
    // The correction of a node that is no root stands out.
    Certifier certifier(f, context_);
    const std::vector<Correction> w = corrections(part, Nodes(part.nodes), certifier);
    const auto worst = std::max_element(w.begin(), w.end(), [](const Correction& a, const Correction& b) {
      return smaller(a.value, b.value);
    });
    const std::size_t i = part.members[static_cast<std::size_t>((worst - w.begin()) / copies)];
    throw Fault{"is one root too many" + multiplicity, i};
  }
  if (lack > 1) throw Fault{std::to_string(lack) + " roots" + multiplicity + " are missing"};
  if (lack == 0) return;
  // The sum of all the roots is known.
  Disc rest = to_disc(to_ball(-monic(f).coefficient(f.degree() - 1), 2 * FLINT_BITS));
  for (const Point& z : part.nodes) acb_sub(rest.centre, rest.centre, z, 2 * FLINT_BITS);
  mag_set_ui_2exp_si(rest.radius, 1, -FLINT_BITS);
  throw Fault{"a root" + multiplicity + " is missing, near " +
              approximate_text(to_wide((series_ ? stretch(rest, *series_) : rest).centre), 8)};
}

void Recheck::check_exact(const Part& part) {
  for (const std::size_t i : part.members) {
    const Root& root = roots_[i];
    if (!root.exact && !root.radius.is_zero()) continue;
    const GaussianRational z = root.exact.value_or(centre_of(root));
    if (!holds(root, z)) throw Fault{"does not hold its exact value", i};
    const GaussianRational given =
        series_ ? (z - GaussianRational{series_->centre, 0}) / GaussianRational{series_->half_width / 2, 0}
                : z;
    if (!divide_by_root(part.factor.polynomial, given, series_ ? Variable::folded : Variable::plain, context_)
             .exact) {
      throw Fault{"is not exactly a root of multiplicity " + std::to_string(root.multiplicity), i};
    }
    located_[i] = exactly(z, root, 1);
  }
}

bool Recheck::settle(const Part& part, std::span<const std::optional<Disc>> proved) {
  if (std::any_of(proved.begin(), proved.end(), [](const auto& disc) { return !disc; })) return false;
  // These discs are disjoint, and so hold all the roots of the factor.
  const std::size_t count = part.members.size();
  std::vector<Disc> discs;
  for (const std::size_t i : part.members) discs.push_back(outer_disc(roots_[i]));
  for (const std::optional<Disc>& disc : proved) {
    if (series_ && accuracy(*disc) < margin_bits) return false;
    discs.push_back(series_ ? stretch(fold(*disc), *series_) : *disc);
  }
  std::vector<bool> met(count);
  std::vector<bool> inside(count);
  for_each_overlap(discs, context_, [&](std::size_t a, std::size_t b) {
    if (a > b) std::swap(a, b);
    if (a >= count || b < count) return;
    const Root& root = roots_[part.members[a]];
    std::optional<Located>& located = located_[part.members[a]];
    Magnitude reach;
    mag_add(reach, discs[a].radius, discs[b].radius);
    met[a] = met[a] ||
             mag_cmp(lower_modulus(difference(discs[a].centre, discs[b].centre) * (1 - 4 * unit_roundoff)),
                     reach) <= 0;
    if (located && located->exact) {
      inside[a] = true;
    } else if (is_inside(discs[b], root)) {
      inside[a] = true;
      located = Located{discs[b], root.multiplicity};
    }
  });
  for (std::size_t a = 0; a < count; ++a) {
    if (!met[a]) throw Fault{no_root(roots_[part.members[a]]), part.members[a]};
  }
  return std::find(inside.begin(), inside.end(), false) == inside.end();
}

void Recheck::prove(Part& part, slong sharpness) {
  Certifier certifier(part.factor.polynomial, context_);
  const std::vector<slong> first_bits = part.bits;
  std::size_t suspect = 0;  // the node that its first correction moves furthest, in radii
  // The least accurate go first, or a long centre would be multiplied on behalf of a short one.
  const auto [least, most] = std::minmax_element(first_bits.begin(), first_bits.end());
  const auto goal = [sharpness, least = *least](slong bits) {
    return std::max(bits * std::max<slong>(sharpness / late_sharpness, 1), sharpness * least);
  };
  const slong most_bits = goal(*most) << most_doublings;
  int doublings = 0;
  int rough_rounds = 0;
  for (slong round = 0; round < most_rough_rounds + most_bits / bits_per_round; ++round) {
    for (std::size_t k = 0; k < part.bits.size(); ++k) part.bits[k] = goal(first_bits[k]) << doublings;
    const Nodes nodes(part.nodes);
    const std::vector<Correction> w = corrections(part, nodes, certifier);
    const std::vector<std::optional<Disc>> proved = inclusion_discs(nodes, w, context_);
    const auto doubt = [&](std::size_t k) {
      return top_exponent(w[k].bound()) - top_exponent(part.nodes[k]) + first_bits[k];
    };
    bool sharp = true;
    for (std::size_t k = 0; k < w.size(); ++k) {
      if (round == 0 && doubt(k) > doubt(suspect)) suspect = k;
      sharp = sharp && proved[k] && accuracy(*proved[k]) >= part.bits[k] - margin_bits;
    }
    if ((sharp || sharpness == 1) && settle(part, proved)) {
      part.bits = first_bits;
      return;
    }
    const bool rough = std::any_of(proved.begin(), proved.end(), [](const auto& disc) { return !disc; });
    if (mag_is_inf(w[0].error) != 0 || (sharp && ++doublings > most_doublings) ||
        (rough && ++rough_rounds > most_rough_rounds))
      break;
    correct(part.nodes, w, part.bits, series_.has_value());
  }
  if (sharpness > 1) throw LimitError("the discs could not be made sharp enough to check the answer");
  const std::size_t i = part.members[suspect / (series_ ? 2 : 1)];
  throw Fault{"cannot be proved to hold a root of multiplicity " + std::to_string(roots_[i].multiplicity), i};
}

std::vector<Located> Recheck::locate(slong sharpness) {
  for (Part& part : parts_) prove(part, sharpness);
  std::vector<Located> located;
  for (std::size_t i = 0; i < roots_.size(); ++i) {
    located.push_back(located_[i]->exact ? exactly(*located_[i]->exact, roots_[i], sharpness) : *located_[i]);
  }
  return located;
}

}  // namespace tridroot::detail
