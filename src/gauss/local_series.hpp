// From f and f' at a point near a root, the root and the slope there to the full precision. The differential
// equation of f gives its Taylor series, so the long recurrence runs only once, and at a short point.
#pragma once

#include <optional>

#include "gauss/classical.hpp"
#include "gauss/recurrence.hpp"

namespace tridroot::detail {

/// What the recurrences give at one point, for the polynomial f of degree m.
struct Probe {
  Float point;
  RealBall value;   ///< of f, for roots that have drifted
  RealBall slope;   ///< of f' / m, likewise
  Magnitude drift;  ///< the larger of the two
  Magnitude reach;  ///< Some root of f is within this of the point.
  slong precision = 0;
};

[[nodiscard]] Probe probe_of(Float point, DriftedValue value, DriftedValue slope, slong m, slong precision);

struct RootAndSlope {
  RealBall root;
  RealBall slope;  ///< holds f' at the root
};

/// The root within the reach of the probe. `crowding` bounds the sum of 1 / |point - root| over the other
/// roots. There is no result unless the reach is well below 1 / crowding.
[[nodiscard]] std::optional<RootAndSlope> root_near(const Probe& probe, const Magnitude& crowding,
                                                    const Classical& weight, slong m);

}  // namespace tridroot::detail
