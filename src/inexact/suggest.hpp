// The threshold at which a number looks rounded.
#pragma once

namespace tridroot::detail {

/// A decimal with fewer significant digits is taken to be exact as typed, as is a whole number of any length.
constexpr long least_rounded_digits = 7;

}  // namespace tridroot::detail
