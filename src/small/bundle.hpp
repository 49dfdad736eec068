// The short road: small polynomials with simple roots, solved and proved in doubles, with no heap and no
// FLINT.
//
// It either gives a disc about each root or has a *doubt*, and its caller then takes the general road.
#pragma once

#include "arith/point.hpp"
#include "small/columns.hpp"

namespace tridroot::detail {

/// A simple root. No other root is within `clearance` of the centre.
struct SmallRoot {
  DoubleDouble centre;
  double radius = 0;
  double clearance = 0;
  /// For a real polynomial, `real` is proved either way. Otherwise false claims nothing. A part that is
  /// proved to be zero is zero in the centre too.
  bool real = false;
  bool imaginary = false;
};

/// Polynomials of one degree that are solved together.
class Bundle {
 public:
  /// `lanes` is 1 or vector_lanes(), and degree * lanes is from 1 to most_small_roots.
  Bundle(std::size_t degree, std::size_t lanes);

  [[nodiscard]] std::size_t degree() const { return columns_.degree; }

  /// Sets the coefficient of x^k, which must be finite. Each part is within 2u^2 of the truth, and is zero
  /// only if that is. The first and the last coefficient must not be zero.
  void set(std::size_t lane, std::size_t k, const DoubleDouble& c) {
    columns_.high.set(place(lane, k), c.high);
    columns_.low.set(place(lane, k), c.low);
  }

  /// Solves all the lanes, whose coefficients must all be set anew for each call. It must run in the default
  /// floating-point environment.
  void solve();

  /// How often the proof evaluated the polynomials.
  [[nodiscard]] int rounds() const { return rounds_; }
  [[nodiscard]] bool is_real(std::size_t lane) const { return shapes_[lane].real; }
  /// Whether `root` gives all the roots of that polynomial.
  [[nodiscard]] bool is_proved(std::size_t lane) const;
  [[nodiscard]] SmallRoot root(std::size_t lane, std::size_t i) const;

 private:
  struct Shape {
    double unit;  ///< the roots of the input are those in the columns times this power of two, or it is NaN
    bool real;
    bool even;  ///< whether it is real, and has no odd power
  };

  [[nodiscard]] std::size_t place(std::size_t lane, std::size_t k) const { return k * columns_.lanes + lane; }
  [[nodiscard]] Shape normalise(std::size_t lane);
  void choose_starts(std::size_t lane);

  Columns columns_;
  std::array<Shape, most_lanes> shapes_;
  int rounds_ = 0;
};

}  // namespace tridroot::detail
