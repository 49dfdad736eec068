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
  /// Throws InputError, with a position, at what it cannot evaluate. If `differentiated`, it stands for the
  /// derivative. If not, a factor exp(u) with u entire is left out: it changes no zero, multiplicity or sign,
  /// and would cost a cell each time that u changes by 1.
  Formula(const Expression& e, bool differentiated, const Source& source);

  [[nodiscard]] bool is_constant() const { return root_.constant; }
  /// Whether some exponent, such as log10(10), may be whole but is not known to be.
  [[nodiscard]] bool has_doubtful_exponent() const { return has_doubtful_exponent(root_); }

  /// Term k holds f^(k)(x) / k! for every x in the ball. Not finite unless f is analytic there.
  [[nodiscard]] RealBallPoly series(const RealBall& x, Order order) const;
  /// The same on the ball about `centre`, made narrower at every step by the series at the centre.
  [[nodiscard]] RealBallPoly series_about(const Float& centre, const Magnitude& radius, Order order) const;
  /// Holds the values wherever in x they are defined. It may be finite at a kink or a branch point.
  [[nodiscard]] RealBall values(const RealBall& x, slong precision) const;
  /// The largest |log2| of the size of any part of the formula at x, or of any number in it. A precision far
  /// below this can hide that part altogether. A factor of a function that is not zero at x does not count.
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
  static bool is_entire(const Node& node);
  static void drop_exponentials(Node& node);
  Node compile(const Expression& e, const Source& source);
  Node compile_name(std::string_view name, const Source& source);
  Node compile_call(const Expression& e, const Source& source);
  [[nodiscard]] slong scale_bits(const Node& node, const RealBall& x, slong precision) const;
  [[nodiscard]] RealBallPoly finish(RealBallPoly series, slong precision) const;

  std::string variable_;
  bool differentiated_;
  Node root_;
};

}  // namespace tridroot::detail
