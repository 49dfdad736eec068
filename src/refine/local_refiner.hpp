// Sharpens the discs of a local certificate, one root at a time, where they are not yet accurate enough.
#pragma once

#include <cfloat>
#include <optional>
#include <span>
#include <vector>

#include "certify/local.hpp"

namespace tridroot::detail {

class LocalRefiner {
 public:
  /// Each disc is to have a relative accuracy of about `bits`, and gets `extra_bits` where those come
  /// cheaply. f must outlive this.
  LocalRefiner(Evaluator& f, std::span<const Wide> points, slong bits, slong extra_bits, Context& context);
  LocalRefiner(Evaluator& f, Census census, slong bits, Context& context);

  /// The certificate, once each disc is as accurate as was asked. There is none on a doubt: if Newton's
  /// iteration does not get there, or too many points are not near simple roots.
  [[nodiscard]] const Certificate* certify();

  /// Asks that a node's disc have a relative radius of 2^-bits.
  void demand(std::size_t node, slong bits);

  [[nodiscard]] long rounds() const { return rounds_; }
  /// The highest accuracy that was aimed at.
  [[nodiscard]] slong bits() const { return highest_bits_; }

 private:
  /// Returns whether the disc of the node has become that accurate.
  bool sharpen(std::size_t node, const Disc& disc, slong bits);
  /// f'(z), to a few bits. There is none if too much cancels.
  [[nodiscard]] std::optional<Wide> rough_derivative(const Point& z);

  const Evaluator& f_;
  const Terms& terms_;
  Context& context_;
  LocalCertificate certificate_;
  std::vector<slong> bits_;
  slong most_cancelled_;
  slong highest_bits_ = 2 * DBL_MANT_DIG;
  long rounds_ = 0;
};

}  // namespace tridroot::detail
