// The value of a formula: a quotient of two polynomials, whose coefficients may be irrational.
//
// All that is rational is multiplied out at once. All else stays in the factors in which it was written,
// since those would be costly to find again.
#pragma once

#include <optional>
#include <set>
#include <utility>
#include <vector>

#include "symbolic/symbolic.hpp"

namespace tridroot::detail {

/// `exact` times each tree to its exponent. No tree is listed twice, and none if `exact` is zero.
struct Product {
  Shifted exact{};
  std::vector<std::pair<SymbolicPtr, slong>> powers{};

  /// An upper bound on the degree, which is -1 for zero.
  [[nodiscard]] slong degree() const;
};

struct Quotient {
  Product top{};
  std::optional<Product> bottom{};  ///< set only by a division by the variable; it is not zero

  [[nodiscard]] bool is_constant() const { return !bottom && top.degree() <= 0; }
  [[nodiscard]] bool is_rational() const { return top.powers.empty() && (!bottom || bottom->powers.empty()); }
};

[[nodiscard]] Quotient operator-(Quotient a);
[[nodiscard]] Quotient operator*(const Quotient& a, const Quotient& b);
[[nodiscard]] Quotient power(const Quotient& base, slong exponent);

/// Makes the trees of one formula. Equal trees are made once, so that they can be compared as pointers.
///
/// A value that does not exist throws InputError, and one that cannot be told to exist throws Undecided. The
/// message is a clause whose subject is the operation.
class Symbols {
 public:
  explicit Symbols(Context& context) : context_(context) {}

  /// A constant of one of the kinds from `pi` on, given constants as its operands.
  [[nodiscard]] Quotient constant(Symbolic::Kind kind, std::span<const Quotient> operands = {},
                                  Function function = {});
  [[nodiscard]] Quotient reciprocal(const Quotient& a);
  [[nodiscard]] SymbolicPtr tree(const Product& p);
  [[nodiscard]] SymbolicPtr tree(Symbolic node);
  [[nodiscard]] Context& context() const { return context_; }

 private:
  struct Order {
    bool operator()(const SymbolicPtr& a, const SymbolicPtr& b) const;
  };

  Context& context_;
  std::set<SymbolicPtr, Order> trees_;
  std::map<SymbolicPtr, Product> constants_;  // what each constant was found to be
};

/// Adds up many terms in about linear time.
class Sum {
 public:
  explicit Sum(Symbols& symbols) : symbols_(symbols) {}

  void add(Quotient term);
  [[nodiscard]] Quotient total() &&;

 private:
  /// a + b over the least common multiple of their denominators, as far as that shows.
  [[nodiscard]] Quotient join(const Quotient& a, const Quotient& b) const;

  Symbols& symbols_;
  std::vector<GaussianFraction> terms_;  // the coefficients of the rational terms c x^k, one for each k
  std::vector<slong> powers_;            // the k of each
  std::vector<std::uint32_t> places_;    // for each k, its place among those, counted from 1; or 0
  double bits_ = 0;
  RationalPoly rest_;
  std::vector<Product> irrational_;
  std::vector<Quotient> quotients_;  // sums of 2^j terms with denominators, for each bit j of their count
  std::size_t quotient_count_ = 0;
};

}  // namespace tridroot::detail
