// The outcome of the proof: every distinct root of the input in a disc of its own, ready to be printed.
#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "certify/preimage.hpp"
#include "certify/printing.hpp"
#include "tridroot/results.hpp"

namespace tridroot::detail {

/// What the proof asks of the search: that the disc of a node of a factor have a relative radius of 2^-bits.
struct Demand {
  std::size_t factor = 0;
  std::size_t node = 0;
  slong bits = 0;
  bool is_isolated = false;  ///< The discs are apart already, and this one must only be sharper.
};

/// Each appends the root in that disc, and then its conjugate if it is paired.
void append_roots(std::vector<IsolatedRoot>& out, const Disc& disc, Place place, slong multiplicity,
                  const std::optional<GaussianRational>& exact);
void append_roots(std::vector<Root>& out, DecimalDisc disc, Place place, slong multiplicity,
                  const std::optional<GaussianRational>& exact);
/// Each appends the root 0, unless its multiplicity is 0.
void append_zero(std::vector<IsolatedRoot>& out, slong multiplicity);
void append_zero(std::vector<Root>& out, slong multiplicity);

/// Only a Proof makes one, and it must not outlive that. The results of `roots` and `printed` and the
/// argument of `sharper` share one order: factor after factor, each conjugate just after its partner, and the
/// root 0 last.
class Isolation {
 public:
  /// The roots in their binary discs.
  [[nodiscard]] std::vector<IsolatedRoot> roots() const;
  /// The roots in decimal discs, which meet the first four points of the guarantee.
  [[nodiscard]] std::vector<Root> printed(Context& context) const;
  /// Demands for twice the accuracy at the roots that are marked.
  [[nodiscard]] std::vector<Demand> sharper(const std::vector<bool>& marked) const;

 private:
  friend class Proof;
  Isolation() = default;

  /// The roots that one factor gives.
  struct Part {
    slong multiplicity = 0;
    std::vector<slong> accuracy{};  ///< of the disc of each node
    std::unique_ptr<Preimage> preimage{};
    std::vector<std::optional<GaussianRational>> exact{};  ///< for each enclosure
  };

  /// Asks for `bits`, and for at least twice the accuracy that the node has, so that few passes are needed.
  [[nodiscard]] Demand demand(std::size_t factor, std::size_t node, slong bits = 0) const {
    return {factor, node, std::max(bits, 2 * parts_[factor].accuracy[node])};
  }

  /// Calls visit(factor, enclosure, exact value) for each enclosure in turn.
  template <class Visit>
  void for_each_enclosure(const Visit& visit) const {
    for (std::size_t factor = 0; factor < parts_.size(); ++factor) {
      const Part& part = parts_[factor];
      const std::span<const Enclosure> enclosures = part.preimage->enclosures();
      for (std::size_t k = 0; k < enclosures.size(); ++k) visit(factor, enclosures[k], part.exact[k]);
    }
  }

  std::vector<Part> parts_;
  std::vector<Magnitude> limits_;  // for printing, one for each enclosure
  slong zero_multiplicity_ = 0;
};

}  // namespace tridroot::detail
