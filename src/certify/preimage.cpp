#include "certify/preimage.hpp"

#include <algorithm>

namespace tridroot::detail {
namespace {

/// The roots of the input are those of g(x^k).
class PowerPreimage final : public Preimage {
 public:
  PowerPreimage(const ReducedFactor& factor, std::span<const Disc> discs, Context& context)
      : factor_(factor), enclosures_(enclose(discs, factor.via.k, factor.is_real(), context)) {}

  [[nodiscard]] std::span<const Enclosure> enclosures() const override { return enclosures_; }

  /// The count goes wrong when one disc of a conjugate pair touches the real axis and the other does not.
  [[nodiscard]] std::vector<std::size_t> suspects(std::span<const slong> /*accuracy*/) const override {
    std::vector<std::size_t> nodes;
    for (const Enclosure& e : enclosures_) {
      if (e.place == Place::on_axis) nodes.push_back(e.node);
    }
    return nodes;
  }

  [[nodiscard]] RationalRoots rational_roots(Context& context) const override {
    if (factor_.irrational)
      return place_known_roots(factor_.irrational->rational_roots, enclosures_, context);
    return find_rational_roots(inflate(factor_.g.polynomial, factor_.via.k), enclosures_, Variable::plain,
                               context);
  }

 private:
  const ReducedFactor& factor_;
  std::vector<Enclosure> enclosures_;
};

/// The roots of the input are x = centre + half_width (z + 1/z) / 2, for the roots z of g(z^k).
class SeriesPreimage final : public Preimage {
 public:
  SeriesPreimage(const ReducedFactor& factor, std::span<const Disc> discs, Context& context)
      : factor_(factor),
        domain_(*factor.via.series),
        folded_(fold(enclose(discs, factor.via.k, false, context), factor.g.polynomial.is_real(), context)),
        enclosures_(stretch(folded_, domain_, context)) {}

  [[nodiscard]] std::span<const Enclosure> enclosures() const override { return enclosures_; }

  /// Any pair z, 1/z could be the cause of a wrong count, so we sharpen the least accurate discs. If we
  /// sharpened all, those that are long already would double in length on every pass.
  [[nodiscard]] std::vector<std::size_t> suspects(std::span<const slong> accuracy) const override {
    std::vector<std::size_t> nodes;
    if (accuracy.empty()) return nodes;
    const slong least = std::max<slong>(*std::min_element(accuracy.begin(), accuracy.end()), FLINT_BITS);
    for (std::size_t node = 0; node < accuracy.size(); ++node) {
      if (accuracy[node] / 2 <= least) nodes.push_back(node);
    }
    return nodes;
  }

  /// The domain is rational, so x is rational if and only if z + 1/z is.
  [[nodiscard]] RationalRoots rational_roots(Context& context) const override {
    RationalRoots found =
        find_rational_roots(inflate(factor_.g.polynomial, factor_.via.k), folded_, Variable::folded, context);
    const mpq_class share = domain_.half_width / 2;
    for (std::optional<GaussianRational>& root : found.roots) {
      if (root) root = GaussianRational{domain_.centre + share * root->re, share * root->im};
    }
    return found;
  }

 private:
  const ReducedFactor& factor_;
  const Stretch& domain_;
  std::vector<Enclosure> folded_;  // about z + 1/z, in the order of enclosures_
  std::vector<Enclosure> enclosures_;
};

}  // namespace

std::unique_ptr<Preimage> preimage(const ReducedFactor& factor, std::span<const Disc> discs,
                                   Context& context) {
  if (factor.via.series) return std::make_unique<SeriesPreimage>(factor, discs, context);
  return std::make_unique<PowerPreimage>(factor, discs, context);
}

}  // namespace tridroot::detail
