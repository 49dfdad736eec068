// The maps that carry discs about the roots of a factor to discs about the roots of the input.
//
// Each disc here is known to hold at least one root. That it holds no more is shown later, in proof.cpp.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "algebra/chebyshev_basis.hpp"
#include "arith/point.hpp"

namespace tridroot::detail {

/// Where an enclosure stands in relation to the real axis.
enum class Place {
  on_axis,   ///< The factor is real, and the disc is centred on the axis.
  paired,    ///< The factor is real, and the disc is above the axis. It stands for its conjugate too.
  off_axis,  ///< The disc stands for itself alone. In an answer, its root is not real.
};

struct Enclosure {
  Disc disc;
  Place place = Place::off_axis;
  std::size_t node = 0;  ///< the index of the certificate's disc that it came from
};

/// A distinct root of the input, in a disc that holds no other.
struct IsolatedRoot {
  Disc disc;
  slong multiplicity = 0;
  bool real = false;
  std::optional<GaussianRational> exact{};
};

/// For each disc, k discs that hold the k-th roots of each of its points. If the factor is `real`, those
/// below the axis are dropped, and those that touch it are centred on it.
[[nodiscard]] std::vector<Enclosure> enclose(std::span<const Disc> discs, slong k, bool real,
                                             Context& context);

/// A disc that holds z + 1/z for each z in `disc`, which must be well clear of 0.
[[nodiscard]] Disc fold(const Disc& disc);
/// Discs about z + 1/z, meant to be one for each pair z, 1/z among the `unfolded`; the proof counts them
/// afterwards. `real` is as for `enclose`.
[[nodiscard]] std::vector<Enclosure> fold(std::span<const Enclosure> unfolded, bool real, Context& context);
/// Maps discs about w = z + 1/z to discs about x = centre + half_width w / 2, the variable of the series.
[[nodiscard]] std::vector<Enclosure> stretch(std::span<const Enclosure> folded, const Stretch& x,
                                             Context& context);

/// The number of roots that the enclosures stand for: two for one that is paired, and one for any other.
[[nodiscard]] slong count_roots(std::span<const Enclosure> enclosures);

/// The relative accuracy of a disc in bits: log2 (|centre| / radius), give or take 2.
[[nodiscard]] inline slong accuracy(const Disc& disc) {
  return top_exponent(disc.centre) - top_exponent(disc.radius);
}

/// A precision at which arithmetic on the disc barely widens it.
[[nodiscard]] slong working_bits(const Disc& disc);

}  // namespace tridroot::detail
