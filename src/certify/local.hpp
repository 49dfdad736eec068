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

class LocalCertificate final : public Certificate {
 public:
  /// Takes a few Newton steps from each point, towards a relative accuracy of `bits`, and proves a disc about
  /// where they end. f must have its terms, and must outlive this.
  LocalCertificate(Evaluator& f, std::span<const Wide> points, slong bits, Context& context);
  /// Starts from the discs of a census of f, and does the same with those that are rough.
  LocalCertificate(Evaluator& f, Census census, slong bits, Context& context);

  [[nodiscard]] const std::vector<Disc>* rooms() const override { return rooms_ ? &*rooms_ : nullptr; }

  /// Takes the discs back, so that they can be improved. One that is not proved has an infinite radius.
  [[nodiscard]] std::span<const Disc> reopen();

  /// Some root is within n |f(z) / f'(z)| of any z. That disc becomes the node's, unless it is wider than the
  /// old one. The two values are computed to these tolerances. Several threads may each try a node of their
  /// own.
  void try_point(std::size_t node, const Point& z, slong tolerance, slong derivative_tolerance);

  /// Issues the discs. Throws LimitError unless all are proved.
  void close() { issue(std::move(open_)); }

  /// The evaluator of f'. The first call must come before those of `try_point`.
  [[nodiscard]] const Evaluator& derivative();

 private:
  void prove_in_rings(const Terms& terms, std::span<const Complex> points, slong bits, Context& context);
  void keep_if_narrower(std::size_t node, Disc disc);

  std::vector<Disc> open_;
  std::optional<std::vector<Disc>> rooms_;
  std::unique_ptr<Evaluator> derivative_;
};

}  // namespace tridroot::detail
