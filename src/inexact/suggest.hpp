// What makes a number look rounded.
#pragma once

namespace tridroot::detail {

/// A shorter decimal was probably typed as it was meant. So was a whole number of any length.
constexpr long least_rounded_digits = 7;

}  // namespace tridroot::detail
