// The proof as a whole, from the input and a certificate for each of its factors to isolated roots.
//
// It makes the factors and their evaluators itself, and checks all that it needs of the discs. So a search
// that is wrong in any way gets a refusal or an error, and never a false answer. docs/guarantee.md has the
// argument.
#pragma once

#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "certify/certificate.hpp"
#include "certify/isolation.hpp"
#include "exact/decomposition.hpp"

namespace tridroot::detail {

class Proof {
 public:
  /// Factors p exactly. The discs are to be printed to `digits`. Throws InputError if p is zero.
  Proof(const AnyPolynomial& p, const FactorPlan& plan, long digits, Context& context);
  /// Takes factors whose product is the input. They need not be known to be square-free, coprime, or free of
  /// real roots if they are not real: `isolate` succeeds only if they are.
  Proof(Decomposition decomposition, long digits, Context& context);

  [[nodiscard]] std::span<const ReducedFactor> factors() const { return decomposition_.factors; }
  /// The evaluator of factor i, on which its certificate must be built.
  [[nodiscard]] Evaluator& evaluator(std::size_t i) { return *evaluators_[i]; }
  /// The number of distinct roots other than 0.
  [[nodiscard]] slong root_count() const;

  /// Isolates all the roots, or those of a census, given a certificate for each factor in turn. If the discs
  /// will not do, it returns nothing, and appends to `demands` any that would help by being sharper.
  [[nodiscard]] std::optional<Isolation> isolate(std::span<const Certificate* const> certificates,
                                                 std::vector<Demand>& demands) const;

 private:
  // The three steps of `isolate`. Each fills in more of `out`, and returns whether its conditions hold.
  bool enclose_all(std::span<const Certificate* const> certificates, Isolation& out,
                   std::vector<Demand>& demands) const;
  bool separate(const std::vector<Disc>* rooms, Isolation& out, std::vector<Demand>& demands) const;
  bool find_exact_roots(Isolation& out, std::vector<Demand>& demands) const;

  Decomposition decomposition_;
  std::vector<std::unique_ptr<Evaluator>> evaluators_;
  long digits_;
  Context& context_;
};

}  // namespace tridroot::detail
