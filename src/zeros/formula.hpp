// A real formula in one variable, and its Taylor series on balls.
#pragma once

#include <array>
#include <optional>
#include <vector>

#include "read/parser.hpp"
#include "zeros/special.hpp"

namespace tridroot::detail {

class Formula {
 public:
  /// Throws InputError, with a position, at anything that it cannot evaluate. If `differentiated`, the
  /// formula stands for the derivative of e. Otherwise a product exp(u) g with u entire is reduced to g,
  /// which has the same zeros, multiplicities and signs; exp(u) would cost the search a cell each time that u
  /// changes by 1.
  Formula(const Expression& e, bool differentiated, const Source& source);

  [[nodiscard]] bool is_constant() const { return root_.constant; }
  /// Whether some exponent, such as log10(10), may be whole but is not known to be.
  [[nodiscard]] bool has_doubtful_exponent() const { return has_doubtful_exponent(root_); }

  /// The Taylor series on the ball x: term k holds f^(k)(t) / k! for every t in x. It is not finite unless f
  /// is analytic on all of x.
  [[nodiscard]] RealBallPoly series(const RealBall& x, Order order) const;
  /// Like `series` on the ball centre +- radius, but narrower: each intermediate result is tightened by the
  /// mean value theorem, from the series at the centre.
  [[nodiscard]] RealBallPoly series_about(const Float& centre, const Magnitude& radius, Order order) const;
  /// A ball that holds f(t) for every t in x at which f is defined. Unlike `series`, it may be finite at a
  /// kink or a branch point.
  [[nodiscard]] RealBall values(const RealBall& x, slong precision) const;
  /// The largest |log2| of the value at x of any subexpression, or the bit length of the longest number in
  /// the formula. A precision far below this can lose such a part altogether. Unless the formula is constant
  /// or differentiated, only those operands of its outermost product that may vanish at x are counted.
  [[nodiscard]] slong scale_bits(const RealBall& x, slong precision) const {
    return scale_bits(root_, x, precision);
  }

 private:
  struct Node {
    enum class Kind { number, variable, pi, sum, product, negation, power, call };
    Kind kind = Kind::number;
    std::vector<Node> operands{};
    Rational number{};
    Function function = Function::abs;
    bool constant = true;
  };
  struct Evaluator;

  static RealBall value_of(const Node& constant);
  static bool has_doubtful_exponent(const Node& node);
  /// Whether the node is built only from operations that are analytic everywhere.
  static bool is_entire(const Node& node);
  /// Replaces each exp(u) with u entire in the outermost product by 1.
  static void drop_exponentials(Node& node);
  Node compile(const Expression& e, const Source& source);
  Node compile_name(std::string_view name, const Source& source);
  Node compile_call(const Expression& e, const Source& source);
  [[nodiscard]] slong scale_bits(const Node& node, const RealBall& x, slong precision) const;
  /// Differentiates the series if the formula stands for a derivative. One that is not finite becomes NaN.
  [[nodiscard]] RealBallPoly finish(RealBallPoly series, slong precision) const;

  std::string variable_;
  bool differentiated_;
  Node root_;
};

}  // namespace tridroot::detail
