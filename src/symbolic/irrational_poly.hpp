// A polynomial that can be enclosed in balls to any precision, and worked on exactly where balls cannot tell.
#pragma once

#include <memory>
#include <optional>
#include <utility>

#include "symbolic/symbolic.hpp"

namespace tridroot::detail {

class Field;

/// It is immutable and not zero, and its degree is proved. Several threads may use it at once.
class IrrationalPoly {
 public:
  [[nodiscard]] slong degree() const;
  /// True promises that every coefficient is real. False promises nothing.
  [[nodiscard]] bool is_real() const;
  /// Balls about the coefficients, from arithmetic at that precision.
  [[nodiscard]] BallPoly balls(slong precision, Context& context) const;
  /// The coefficients times 2^scale, with each part rounded to a whole number less than 1 away.
  [[nodiscard]] GaussianPoly scaled(slong scale, Context& context) const;
  /// The scale at which the first and the last coefficient each have about 128 bits. It is for a polynomial
  /// without the root 0.
  [[nodiscard]] slong least_scale(Context& context) const;
  /// The tree that it was written as, or null if it is the result of algebra.
  [[nodiscard]] const SymbolicPtr& tree() const;
  [[nodiscard]] const std::shared_ptr<Field>& field() const;
  /// Whether the two are copies of one object.
  [[nodiscard]] bool is(const IrrationalPoly& other) const { return state_ == other.state_; }

 private:
  friend class Algebra;
  struct State;
  explicit IrrationalPoly(std::shared_ptr<State> state) : state_(std::move(state)) {}

  std::shared_ptr<State> state_;
};

/// The field of the constants in these trees.
[[nodiscard]] std::shared_ptr<Field> field_of(std::vector<SymbolicPtr> trees);

/// Exact work on the polynomials of one problem. It keeps other threads from their field while it lasts, and
/// its operations throw Undecided once it has lasted too long. Those that balls can settle cost no algebra.
class Algebra {
 public:
  Algebra(std::shared_ptr<Field> field, Context& context);
  Algebra(const Algebra&) = delete;
  Algebra& operator=(const Algebra&) = delete;
  ~Algebra();

  /// The tree as x^k f with f(0) != 0: it returns f and k, or nothing if the tree is zero.
  [[nodiscard]] std::optional<std::pair<IrrationalPoly, slong>> split(const SymbolicPtr& tree);
  /// p must not be zero.
  [[nodiscard]] IrrationalPoly exact(const GaussianPoly& p);

  /// f must not be constant.
  [[nodiscard]] IrrationalPoly derivative(const IrrationalPoly& f);
  [[nodiscard]] IrrationalPoly conjugate(const IrrationalPoly& f);
  /// x^n f(1 / x), for f(0) != 0.
  [[nodiscard]] IrrationalPoly reverse(const IrrationalPoly& f);
  /// f(offset + slope x), for a slope that is not zero.
  [[nodiscard]] IrrationalPoly substitute(const IrrationalPoly& f, const GaussianRational& offset,
                                          const mpq_class& slope);

  /// Whether Euclid's algorithm on balls proves that a and b have no root in common.
  [[nodiscard]] bool are_plainly_coprime(const IrrationalPoly& a, const IrrationalPoly& b);
  /// The monic GCD, or nothing if that is 1.
  [[nodiscard]] std::optional<IrrationalPoly> gcd(const IrrationalPoly& a, const IrrationalPoly& b);
  /// The monic gcd(f, conj f), which is real and has all the real roots of f, or nothing if that is 1.
  [[nodiscard]] std::optional<IrrationalPoly> real_factor(const IrrationalPoly& f);
  /// b must divide a.
  [[nodiscard]] IrrationalPoly quotient(const IrrationalPoly& a, const IrrationalPoly& b);
  [[nodiscard]] bool is_root(const IrrationalPoly& f, const GaussianRational& z);

  [[nodiscard]] Context& context() const { return context_; }

 private:
  struct Session;

  std::shared_ptr<Field> field_;
  Context& context_;
  std::unique_ptr<Session> session_;
};

}  // namespace tridroot::detail
