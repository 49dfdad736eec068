// Undoes the substitution of a reduced factor: from discs about the roots of g to discs about the roots of
// the input. This is the only step of the proof that depends on the kind of substitution.
#pragma once

#include <memory>
#include <span>
#include <vector>

#include "certify/enclosure.hpp"
#include "certify/rational.hpp"
#include "exact/decomposition.hpp"

namespace tridroot::detail {

class Preimage {
 public:
  Preimage() = default;
  Preimage(const Preimage&) = delete;
  Preimage& operator=(const Preimage&) = delete;
  virtual ~Preimage() = default;

  /// Discs in the variable of the input. Each holds at least one of the roots that the factor gives.
  [[nodiscard]] virtual std::span<const Enclosure> enclosures() const = 0;

  /// The nodes to sharpen if the enclosures do not stand for as many roots as the factor gives. accuracy[i]
  /// is the relative accuracy, in bits, of the disc of node i.
  [[nodiscard]] virtual std::vector<std::size_t> suspects(std::span<const slong> accuracy) const = 0;

  /// Which enclosures hold Gaussian rationals. It is for enclosures that are known to hold one root each.
  [[nodiscard]] virtual RationalRoots rational_roots(Context& context) const = 0;
};

/// Each disc must hold a root of the factor's g, and be well clear of 0. The factor must outlive the result.
[[nodiscard]] std::unique_ptr<Preimage> preimage(const ReducedFactor& factor, std::span<const Disc> discs,
                                                 Context& context);

}  // namespace tridroot::detail
