#include "solve/search.hpp"

#include "start/route.hpp"
#include "tridroot/errors.hpp"

namespace tridroot::detail {
namespace {

/// Each pass at least doubles the accuracy of what it sharpens, so the limit on precision comes first.
constexpr int most_passes = 128;

std::string describe(const Substitution& via) {
  const std::string power =
      via.k == 1 ? "" : (via.series ? ", in z^" : ", in y = x^") + std::to_string(via.k);
  return via.series ? ", on the Laurent form" + power : power;
}

}  // namespace

Search::Search(Proof& proof, Method method, slong bits, Context& context, const KnownStarts& known)
    : proof_(proof) {
  for (std::size_t i = 0; i < proof.factors().size(); ++i) {
    const ReducedFactor& factor = proof.factors()[i];
    // Known starts are in the variable of the input, so they serve only a factor that is in it too.
    Start start{known && factor.via.is_identity() ? known(factor.g) : std::vector<Point>(), "given starts"};
    if (start.points.empty()) start = first_approximations(factor, proof.evaluator(i), method, context);
    routes_.push_back(start.route);
    refiners_.emplace_back(proof.evaluator(i), std::move(start.points), bits, context);
  }
}

Isolation Search::isolate(std::vector<Demand> demands) {
  while (++passes_ <= most_passes) {
    for (const auto& [factor, node, bits] : demands) refiners_[factor].demand(node, bits);
    demands.clear();
    std::vector<const Certificate*> certificates;
    for (Refiner& refiner : refiners_) certificates.push_back(&refiner.certify());
    if (std::optional<Isolation> isolation = proof_.isolate(certificates, demands))
      return std::move(*isolation);
    if (demands.empty()) break;  // another pass would change nothing
  }
  throw LimitError("the roots could not be told apart within the limit on precision");
}

std::vector<Statistics::Factor> Search::statistics() const {
  std::vector<Statistics::Factor> out;
  for (std::size_t i = 0; i < refiners_.size(); ++i) {
    const ReducedFactor& factor = proof_.factors()[i];
    out.push_back({factor.root_count(), factor.g.multiplicity, std::string(routes_[i]) + describe(factor.via),
                   refiners_[i].rounds(), refiners_[i].bits()});
  }
  return out;
}

}  // namespace tridroot::detail
