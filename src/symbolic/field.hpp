// The field that the constants of a problem generate, and polynomials over it.
//
// Calcium is quick in a field with one algebraic generator, and slow in one with several. So the algebraic
// constants are first written as polynomials in one primitive element theta.
#pragma once

#include <optional>

#include "symbolic/element.hpp"

namespace tridroot::detail {

/// The constant term comes first, and the last is proved not to be zero.
using FieldPoly = std::vector<Element>;

/// All members but the first two need a Calcium::Session, and throw Undecided where they cannot tell.
class Field {
 public:
  /// The field of the constants in these trees. No work is done until a number is asked for.
  explicit Field(std::vector<SymbolicPtr> trees) : trees_(std::move(trees)) {}
  [[nodiscard]] Calcium& calcium() { return calcium_; }

  [[nodiscard]] Element element(const GaussianRational& z);
  /// Multiplies the tree out.
  [[nodiscard]] FieldPoly polynomial(const SymbolicPtr& tree);
  [[nodiscard]] Element conjugate(const Element& x);

  /// The minimal polynomial of theta.
  [[nodiscard]] FractionPoly minimal_polynomial() const;
  /// Whether this one of Calcium's generators is theta.
  [[nodiscard]] bool is_theta(const ca_ext_struct* generator) const;
  /// x as a polynomial in theta, if it is held as one.
  [[nodiscard]] std::optional<FractionPoly> coordinates(const Element& x) const;
  [[nodiscard]] Element element(const FractionPoly& coordinates);

 private:
  struct Ring;

  /// Finds theta, once, for as many of the algebraic constants as is cheap, starting with those of `first`.
  /// The others stay generators of their own, which is slower but as sound.
  void open(const SymbolicPtr& first);
  /// Writes the constant in theta, if it is algebraic. Returns false if it is, but does not fit in the field.
  bool adjoin(const SymbolicPtr& constant, const Element& value, bool may_extend);
  /// Replaces theta by a primitive element of Q(theta, alpha), and returns the coordinates of alpha.
  std::optional<FractionPoly> extend(const Algebraic& alpha);

  Calcium calcium_;
  std::vector<SymbolicPtr> trees_;
  bool opened_ = false;
  Algebraic theta_;
  Element generator_{calcium_};                    // theta itself
  std::map<SymbolicPtr, FractionPoly> algebraic_;  // the coordinates of constants; the null key stands for i
  std::optional<Element> conjugate_generator_;
};

/// The product of two polynomials, neither of them empty.
[[nodiscard]] FieldPoly operator*(const FieldPoly& a, const FieldPoly& b);
/// Drops the leading coefficients that are zero.
void drop_leading_zeros(FieldPoly& p);

/// A ball about a constant, from its exact value.
[[nodiscard]] Ball ball_by_field(const SymbolicPtr& constant, slong precision, Context& context);

}  // namespace tridroot::detail
