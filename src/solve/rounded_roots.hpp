// The roots as doubles, with what the Python package needs beside the public functions.
#pragma once

#include <span>

#include "arith/wide.hpp"
#include "tridroot/results.hpp"
#include "tridroot/rounded_roots.hpp"

namespace tridroot::detail {

struct RoundedRoots {
  std::span<Complex> values;
  /// Whether every root is real. The values do not show that, since an imaginary part may round to zero.
  bool real = true;
};

/// Writes the roots of a solve with Options::doubles as `rounded_roots` does. `out` must have room for them.
RoundedRoots write_rounded(const Solution& solution, std::span<Complex> out);

/// Does what `rounded_roots` does, for coefficients that are double or Complex.
template <class Number>
RoundedRoots solve_rounded(std::span<const Number> descending, std::span<Complex> out,
                           const Control& control);

/// Does what `rounded_roots_many` does, for a part of a table. An error counts the rows from `first_row`.
template <class Number>
void solve_rounded_rows(std::span<const Number> rows, std::size_t degree, std::span<Complex> out,
                        const Control& control, std::size_t first_row);

}  // namespace tridroot::detail
