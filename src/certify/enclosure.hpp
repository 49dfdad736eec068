// From discs about the roots of a factor to discs about the roots of the input.
//
// Each disc here is known to hold at least one root. Once as many discs as there are distinct roots
// are disjoint, each holds exactly one, and a disc that is its own mirror image holds a real root.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "algebra/chebyshev_basis.hpp"
#include "arith/point.hpp"

namespace tridroot::detail {

enum class Place {
  on_axis,   ///< of a real polynomial, and centred on the real axis
  paired,    ///< of a real polynomial, above the axis; it stands for its mirror image too
  off_axis,  ///< of a polynomial with no real root
};

struct Enclosure {
  Disc disc;
  Place place = Place::off_axis;
  std::size_t node = 0;  ///< the disc that it came from
};

/// A distinct root of the input, in a disc that holds no other.
struct IsolatedRoot {
  Disc disc;
  slong multiplicity = 0;
  bool real = false;
  std::optional<GaussianRational> exact{};
};

/// Discs about the k-th roots of what `discs` hold, k for each.
/// For a `real` polynomial those below the axis are dropped, and those that touch it are centred on it.
[[nodiscard]] std::vector<Enclosure> enclose(std::span<const Disc> discs, slong k, bool real,
                                             Context& context);

/// A disc that holds z + 1/z for each z in `disc`, which must be well clear of 0.
[[nodiscard]] Disc fold(const Disc& disc);
/// Discs about z + 1/z, one for each pair z, 1/z in the `unfolded`, placed likewise.
[[nodiscard]] std::vector<Enclosure> fold(std::span<const Enclosure> unfolded, bool real);
/// From z + 1/z to the variable of the series.
[[nodiscard]] Disc stretch(const Disc& folded, const Stretch& x);

/// How many roots they stand for.
[[nodiscard]] slong count_roots(std::span<const Enclosure> enclosures);

/// About -log2 of the radius over the modulus of the centre.
[[nodiscard]] inline slong accuracy(const Disc& disc) {
  return top_exponent(disc.centre) - top_exponent(disc.radius);
}

/// A precision at which arithmetic on the disc barely widens it.
[[nodiscard]] slong working_bits(const Disc& disc);

}  // namespace tridroot::detail
