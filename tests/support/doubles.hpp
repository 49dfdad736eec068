// Seeded polynomials with double coefficients, which put the short road to the test.
#pragma once

#include <array>
#include <complex>
#include <span>
#include <string_view>
#include <vector>

#include "support/cases.hpp"

namespace tridroot::testing {

using Doubles = std::vector<std::complex<double>>;

enum class Strain { random, nearly_multiple, near_ties, zero_parts, subnormal, huge };
constexpr std::array<std::string_view, 6> strain_names{"random",     "nearly multiple", "near ties",
                                                       "zero parts", "subnormal",       "huge"};

/// The degree + 1 finite coefficients, highest power first. Any of them may be zero.
Doubles seeded_doubles(Strain strain, std::size_t degree, bool complex, Random& random);

/// The roots by the general road alone.
Solution by_general_road(const Polynomial& p, const Options& options);

/// Whether the two lists have the same bits, so that 0 differs from -0.
bool same_bits(std::span<const std::complex<double>> a, std::span<const std::complex<double>> b);

}  // namespace tridroot::testing
