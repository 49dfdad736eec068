// A square-free part of the input on its way from first approximations to proved discs.
#pragma once

#include <deque>
#include <functional>
#include <optional>
#include <vector>

#include "algebra/chebyshev_basis.hpp"
#include "certify/enclosure.hpp"
#include "refine/refiner.hpp"
#include "start/route.hpp"
#include "tridroot/results.hpp"

namespace tridroot::detail {

/// How the roots of g give roots of the input: through g(z^k), which for a series is a Laurent form.
struct Substitution {
  slong k = 1;
  std::optional<Stretch> series{};
};

/// Either g is real, or it gives no real root.
class Piece {
 public:
  Piece(Factor g, Substitution substitution, Start start, slong bits, Context& context);
  Piece(const Piece&) = delete;
  Piece& operator=(const Piece&) = delete;
  ~Piece() = default;

  /// Brings the enclosures up to what has been demanded. False if they do not yet add up to the degree,
  /// in which case more has been demanded.
  bool enclose();
  [[nodiscard]] const std::vector<Enclosure>& enclosures() const { return enclosures_; }
  /// Asks for at least `bits`, and at least twice the accuracy that the enclosure's node has.
  void sharpen(const Enclosure& enclosure, slong bits);

  /// Finds which of the disjoint enclosures hold Gaussian rationals. False if more has been demanded first.
  bool recognise();
  [[nodiscard]] const std::optional<GaussianRational>& exact(std::size_t k) const { return exact_[k]; }

  /// The number of roots that it gives.
  [[nodiscard]] slong degree() const { return g_.polynomial.degree() * via_.k / (via_.series ? 2 : 1); }
  [[nodiscard]] slong multiplicity() const { return g_.multiplicity; }
  [[nodiscard]] Statistics::Factor statistics() const;

 private:
  Factor g_;
  Substitution via_;
  std::string_view route_;
  Context& context_;
  std::unique_ptr<Evaluator> values_;
  Refiner refiner_;
  std::vector<slong> accuracy_;    // of each node
  std::vector<Enclosure> folded_;  // for a series, the enclosures of z + 1/z
  std::vector<Enclosure> enclosures_;
  std::vector<std::optional<GaussianRational>> exact_;
};

struct Pieces {
  slong zeros = 0;  ///< the multiplicity of the root 0, which no piece has
  std::deque<Piece> list{};
};

/// A point near each root of a factor of the input, none of them 0; or no point, if they are not known.
using KnownStarts = std::function<std::vector<Point>(const Factor&)>;

/// Each piece has its first approximations: those that are `known`, or else the method's. Throws InputError
/// if p is zero.
[[nodiscard]] Pieces split_into_pieces(const AnyPolynomial& p, Method method, slong bits, Context& context,
                                       const KnownStarts& known = {});

}  // namespace tridroot::detail
