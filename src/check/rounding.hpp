// Whether a real number rounds to a given double.
#pragma once

#include <gmpxx.h>

#include <functional>

namespace tridroot::check {

/// `side(level)` is the sign of the number minus that level. A tie goes to the even neighbour, and the sign
/// is that of the number, or + for zero.
[[nodiscard]] bool rounds_to(double claimed, const std::function<int(const mpq_class& level)>& side);

}  // namespace tridroot::check
