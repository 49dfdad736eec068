// The steps of one pass over all the pieces. Passes are repeated until no disc has to be sharpened.
#pragma once

#include <optional>
#include <vector>

#include "certify/boundaries.hpp"
#include "solve/piece.hpp"

namespace tridroot::detail {

/// Each pass at least doubles the accuracy of what it sharpens, so the limit on precision comes first.
constexpr int most_passes = 128;

/// The limits within which all enclosures print, piece after piece; nothing if some had to be sharpened.
[[nodiscard]] std::optional<std::vector<Magnitude>> separate(Pieces& pieces, long digits, Context& context);

/// The distinct roots, once they are separate. Each mirror image follows its original, and 0 comes last.
[[nodiscard]] std::vector<IsolatedRoot> locate(const Pieces& pieces);

/// Asks for twice the accuracy at the roots that are marked, in the order of `locate`.
void sharpen(Pieces& pieces, const std::vector<bool>& marked);

}  // namespace tridroot::detail
