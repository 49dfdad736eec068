// Finds the roots in a region, and proves that the rest of it is empty, without the other roots.
//
// The region is covered by cells, and each is halved until its model shows that it has no root, or at most
// one.
#pragma once

#include <optional>
#include <vector>

#include "arith/context.hpp"
#include "evaluate/terms.hpp"
#include "tridroot/options.hpp"

namespace tridroot::detail {

/// How the models are made.
enum class Models {
  rounded,  ///< In double, from the terms that matter. This is for any degree, if little cancels.
  exact,    ///< From all of f, with as many bits as cancel. This is for real roots only.
};

/// Each root in the region is in one of its discs, or else f is real and the root's conjugate is. The discs
/// may hold roots outside the region too. Only `take_census` makes one, so the proof can trust it.
class Census {
 public:
  /// The number of roots that the discs stand for, or a little more.
  [[nodiscard]] slong root_count() const;

 private:
  friend class LocalCertificate;
  friend std::optional<Census> take_census(const Terms& f, const Options& options, Models models,
                                           Context& context);
  Census(const Terms& f, std::vector<Disc> discs, std::vector<Disc> rooms)
      : f_(&f), discs_(std::move(discs)), rooms_(std::move(rooms)) {}

  const Terms* f_;
  std::vector<Disc> discs_;
  std::vector<Disc> rooms_;  // for each disc, a larger one that holds its root, which is simple, and no other
};

/// f has no root at 0. There is no result if those models do not serve the region of the options, or on a
/// doubt: if roots in the region are multiple or very close, if too much cancels, or if finding all the roots
/// would be quicker.
[[nodiscard]] std::optional<Census> take_census(const Terms& f, const Options& options, Models models,
                                                Context& context);

}  // namespace tridroot::detail
