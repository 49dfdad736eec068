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
  LocalRefiner(Evaluator& f, Census census, slong bits, slong extra_bits, Context& context);

  /// The certificate, once each disc is as accurate as was asked. There is none on a doubt: if Newton's
  /// iteration does not get there, if too many points are not near simple roots, or if the general road would
  /// be quicker.
  [[nodiscard]] const Certificate* certify();

  /// Asks that a node's disc have a relative radius of 2^-bits. The first time, it may get only what a fine
  /// ring proves.
  void demand(std::size_t node, slong bits);

  [[nodiscard]] long rounds() const { return rounds_; }
  /// The highest accuracy that was aimed at.
  [[nodiscard]] slong bits() const { return highest_bits_; }

 private:
  /// The nodes whose discs are less accurate than was asked.
  [[nodiscard]] std::vector<std::size_t> wide_nodes();
  /// Gives each of those one try in fine rings, which cost far less than values in longer arithmetic.
  void try_fine_rings();
  /// Returns whether the disc of the node has become that accurate.
  bool sharpen(std::size_t node, const Disc& disc, slong bits);
  /// f'(z), to a few bits. There is none if too much cancels.
  [[nodiscard]] std::optional<Wide> rough_derivative(const Point& z);

  const Evaluator& f_;
  const Terms& terms_;
  Context& context_;
  LocalCertificate certificate_;
  std::vector<slong> bits_;
  std::vector<bool> tried_fine_;
  slong highest_bits_ = 2 * DBL_MANT_DIG;
  long rounds_ = 0;
};

/// The points after Newton's steps in rings, rounded to double. The general road can often prove them as they
/// are.
[[nodiscard]] std::vector<Point> polished(Evaluator& f, std::span<const Wide> points, Context& context);

}  // namespace tridroot::detail
