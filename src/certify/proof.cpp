#include "certify/proof.hpp"

#include <algorithm>

#include "certify/printing.hpp"
#include "evaluate/dense.hpp"
#include "evaluate/irrational.hpp"
#include "evaluate/sparse.hpp"
#include "tridroot/errors.hpp"

namespace tridroot::detail {
namespace {

/// A disc of this accuracy has a radius below an eighth of the modulus of its centre, so 1/z is bounded on
/// it.
constexpr slong least_accuracy = 4;

}  // namespace

Proof::Proof(const AnyPolynomial& p, const FactorPlan& plan, long digits, Context& context)
    : Proof(decompose(p, plan, context), digits, context) {}

Proof::Proof(Decomposition decomposition, long digits, Context& context)
    : decomposition_(std::move(decomposition)), digits_(digits), context_(context) {
  for (const auto& [g, via, irrational, is_unsplit] : factors()) {
    evaluators_.push_back(irrational ? irrational_evaluator(irrational->f, irrational->extra_bits, context)
                          : is_sparse(g.polynomial) ? sparse_evaluator(g.polynomial, context)
                                                    : dense_evaluator(g.polynomial, context));
  }
}

slong Proof::root_count() const {
  slong count = 0;
  for (const ReducedFactor& factor : factors()) count += factor.root_count();
  return count;
}

std::optional<Isolation> Proof::isolate(std::span<const Certificate* const> certificates,
                                        std::vector<Demand>& demands) const {
  const auto is_about = [](const Certificate* c, const auto& f) {
    return c != nullptr && &c->polynomial() == f.get();
  };
  if (!std::equal(certificates.begin(), certificates.end(), evaluators_.begin(), evaluators_.end(), is_about))
    throw LimitError("the search did not give a certificate for each factor");
  Isolation out;
  out.zero_multiplicity_ = decomposition_.zero_multiplicity;
  // There are as many discs as distinct roots, each holds a root, and they are disjoint. So each holds
  // exactly one, and a disc of a real factor that is centred on the real axis holds a real root.
  // After a census, it is the room of a disc that holds no other root.
  if (enclose_all(certificates, out, demands) &&
      separate(certificates.empty() ? nullptr : certificates[0]->rooms(), out, demands) &&
      find_exact_roots(out, demands))
    return out;
  return std::nullopt;
}

/// Maps the discs to the variable of the input, where they must stand for as many roots as each factor gives.
bool Proof::enclose_all(std::span<const Certificate* const> certificates, Isolation& out,
                        std::vector<Demand>& demands) const {
  bool holds = true;
  out.parts_.reserve(certificates.size());
  for (std::size_t i = 0; i < certificates.size(); ++i) {
    const std::span<const Disc> discs = certificates[i]->discs();
    const std::vector<Disc>* rooms = certificates[i]->rooms();
    if (rooms != nullptr && (certificates.size() > 1 || !factors()[i].via.is_identity()))
      throw LimitError("a census must be of the whole polynomial");
    Isolation::Part& part = out.parts_.emplace_back(Isolation::Part{factors()[i].g.multiplicity});
    part.accuracy.reserve(discs.size());
    bool clear_of_zero = true;
    for (std::size_t node = 0; node < discs.size(); ++node) {
      if (part.accuracy.emplace_back(accuracy(discs[node])) >= least_accuracy) continue;
      demands.push_back({i, node, least_accuracy});
      holds = clear_of_zero = false;
    }
    if (!clear_of_zero) continue;
    part.preimage = preimage(factors()[i], discs, context_);
    const std::span<const Enclosure> enclosures = part.preimage->enclosures();
    if (rooms != nullptr ? enclosures.size() == rooms->size()
                         : count_roots(enclosures) == factors()[i].root_count())
      continue;
    for (const std::size_t node : part.preimage->suspects(part.accuracy))
      demands.push_back(out.demand(i, node));
    holds = false;
  }
  return holds;
}

/// Each disc must fit within its limit. The limits keep the discs apart, both before and after printing.
bool Proof::separate(const std::vector<Disc>* rooms, Isolation& out, std::vector<Demand>& demands) const {
  context_.enter("rounding");
  std::vector<const Enclosure*> all;
  for (const Isolation::Part& part : out.parts_) {
    for (const Enclosure& e : part.preimage->enclosures()) all.push_back(&e);
  }
  out.limits_ = print_limits(all, digits_, context_);
  for (std::size_t k = 0; rooms != nullptr && k < all.size(); ++k) {
    // The printed disc is within two limits of the centre, and so it is inside the room.
    Magnitude most = clearance(all[k]->disc, rooms->at(all[k]->node));
    mag_mul_2exp_si(most, most, -2);
    mag_min(out.limits_[k], out.limits_[k], most);
  }
  bool holds = true;
  auto limit = out.limits_.begin();
  for (std::size_t i = 0; i < out.parts_.size(); ++i) {
    for (const Enclosure& e : out.parts_[i].preimage->enclosures()) {
      if (fits(e.disc, *limit++)) continue;
      demands.push_back(out.demand(i, e.node));
      holds = false;
    }
  }
  return holds;
}

/// It must be decided of each root whether it is a Gaussian rational.
bool Proof::find_exact_roots(Isolation& out, std::vector<Demand>& demands) const {
  bool holds = true;
  for (std::size_t i = 0; i < out.parts_.size(); ++i) {
    Isolation::Part& part = out.parts_[i];
    RationalRoots found = part.preimage->rational_roots(context_);
    for (const auto& [k, bits] : found.undecided)
      demands.emplace_back(out.demand(i, part.preimage->enclosures()[k].node, bits)).is_isolated = true;
    holds = holds && found.undecided.empty();
    part.exact = std::move(found.roots);
  }
  return holds;
}

}  // namespace tridroot::detail
