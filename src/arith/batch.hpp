// The unit of work of every vector kernel: a few points, one to a lane.
//
// A lane never looks at its neighbours, so a result depends neither on the vector width nor on how
// batches are dealt to threads.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <span>

#include "arith/context.hpp"
#include "arith/wide.hpp"

namespace tridroot::detail {

/// The number of doubles in the widest vector that is used.
constexpr std::size_t most_lanes = 8;
/// The number of points in a batch. They fill two such vectors.
constexpr std::size_t batch_size = 2 * most_lanes;

using RealLanes = std::array<double, batch_size>;

struct ComplexLanes {
  RealLanes re{};
  RealLanes im{};

  Complex operator[](std::size_t lane) const { return {re[lane], im[lane]}; }
  void set(std::size_t lane, Complex z) {
    re[lane] = z.real();
    im[lane] = z.imag();
  }
};

/// Holds `count` points in double-double, as high + low. The other lanes are zero; a kernel may compute on
/// them, but those results are never read.
struct Batch {
  ComplexLanes high;
  ComplexLanes low;
  std::size_t count = 0;
};

/// Cuts `rows` into batches, and calls `body` on each in parallel. `nanoseconds` is the cost of one row.
template <class Body>
void for_each_batch(Context& context, std::span<const std::size_t> rows, double nanoseconds,
                    const Body& body) {
  const std::size_t batches = (rows.size() + batch_size - 1) / batch_size;
  context.parallel_for(batches, nanoseconds * batch_size, [&](std::size_t b) {
    body(rows.subspan(b * batch_size, std::min(batch_size, rows.size() - b * batch_size)));
  });
}

}  // namespace tridroot::detail
