// The search as a whole: it starts and refines the roots of each factor until the proof accepts the discs.
#pragma once

#include <deque>
#include <functional>
#include <span>
#include <string_view>
#include <vector>

#include "certify/proof.hpp"
#include "refine/refiner.hpp"
#include "tridroot/options.hpp"

namespace tridroot::detail {

/// Gives a point near each root of a factor of the input, none of them 0; or no point, if it knows none.
using KnownStarts = std::function<std::vector<Point>(const Factor&)>;

class Search {
 public:
  /// Finds first approximations for each factor: those that are `known`, or else those of the method. Each
  /// root is to be refined to a relative accuracy of `bits`. The proof must outlive this.
  Search(Proof& proof, Method method, slong bits, Context& context, const KnownStarts& known = {});

  /// Refines until the demands are met and the proof has isolated every root. The passes of all calls count
  /// towards one cap, at which it throws LimitError.
  [[nodiscard]] Isolation isolate(std::vector<Demand> demands = {});

  /// The points of factor i, as they now stand.
  [[nodiscard]] const std::vector<Point>& points(std::size_t i) const { return refiners_[i].points(); }
  [[nodiscard]] std::vector<Statistics::Factor> statistics() const;

 private:
  const Proof& proof_;
  std::deque<Refiner> refiners_;  // one for each factor
  std::vector<std::string_view> routes_;
  int passes_ = 0;
};

}  // namespace tridroot::detail
