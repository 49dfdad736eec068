// Discs that are proved one at a time, each from values near its own root. docs/guarantee.md has the proofs.
//
// They need nothing of the other roots, so the cost for each does not grow with their number.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "certify/census.hpp"
#include "certify/certificate.hpp"
#include "evaluate/ring.hpp"

namespace tridroot::detail {

/// By Rouche's theorem, a root is within this share of |z| of the point z of a jet in double-double. It is
/// infinite where the hypotheses fail.
[[nodiscard]] double relative_radius(const Jet& e);

/// Rings in double-double prove no more than about this many bits.
constexpr slong most_ring_bits = 90;

class LocalCertificate final : public Certificate {
 public:
  /// It starts with an unproved node at each point, or from the discs of a census. f must have its terms, and
  /// must outlive this.
  LocalCertificate(Evaluator& f, std::span<const Wide> points);
  LocalCertificate(Evaluator& f, Census census);

  [[nodiscard]] const std::vector<Disc>* rooms() const override { return rooms_ ? &*rooms_ : nullptr; }

  /// Takes the discs back, so that they can be improved. One that is not proved has an infinite radius.
  [[nodiscard]] std::span<const Disc> reopen();

  /// Takes a few Newton steps in rings from each of these nodes, towards a relative accuracy of `bits`. A
  /// disc that is proved on the way becomes the node's, unless it is wider than the old one.
  void try_rings(std::span<const std::size_t> nodes, slong bits, Grain grain, Context& context);

  /// Some root is within n |f(z) / f'(z)| of any z. That disc becomes the node's, unless it is wider than the
  /// old one. The two values are computed to these tolerances. Several threads may each try a node of their
  /// own.
  void try_point(std::size_t node, const Point& z, slong tolerance, slong derivative_tolerance);

  /// Issues the discs. Throws LimitError unless all are proved.
  void close() { issue(std::move(open_)); }

  /// The evaluator of f'. The first call must come before those of `try_point`.
  [[nodiscard]] const Evaluator& derivative();

 private:
  void keep_if_narrower(std::size_t node, Disc disc);

  const Terms& terms_;
  std::vector<Disc> open_;
  std::optional<std::vector<Disc>> rooms_;
  std::unique_ptr<Evaluator> derivative_;
};

}  // namespace tridroot::detail
