// A square-free part of the input, g(x^k), on its way from first approximations to proved discs.
#pragma once

#include <deque>
#include <optional>
#include <vector>

#include "certify/enclosure.hpp"
#include "refine/refiner.hpp"
#include "solve/route.hpp"

namespace tridroot::detail {

/// Either g is real, or it has no real root.
class Piece {
 public:
  Piece(Factor g, slong k, Method method, slong bits, Context& context);
  Piece(const Piece&) = delete;
  Piece& operator=(const Piece&) = delete;
  ~Piece() = default;

  /// Brings the enclosures up to what has been demanded. False if they do not yet add up to the degree,
  /// in which case more has been demanded.
  bool enclose();
  [[nodiscard]] const std::vector<Enclosure>& enclosures() const { return enclosures_; }
  /// Asks for at least `bits`, and at least twice the accuracy that the enclosure has.
  void sharpen(const Enclosure& enclosure, slong bits);

  /// Finds which of the disjoint enclosures hold Gaussian rationals. False if more has been demanded first.
  bool recognise();
  [[nodiscard]] const std::optional<GaussianRational>& exact(std::size_t k) const { return exact_[k]; }

  [[nodiscard]] slong multiplicity() const { return g_.multiplicity; }
  [[nodiscard]] Statistics::Factor statistics() const;

 private:
  Piece(Factor& g, slong k, Start start, slong bits, Context& context);

  Factor g_;
  slong k_;
  std::string_view route_;
  Context& context_;
  Refiner refiner_;
  std::vector<Enclosure> enclosures_;
  std::vector<std::optional<GaussianRational>> exact_;
};

/// The pieces of a primitive p with p(0) != 0, each with its first approximations.
[[nodiscard]] std::deque<Piece> split_into_pieces(const GaussianPoly& p, Method method, slong bits,
                                                  Context& context);

}  // namespace tridroot::detail
