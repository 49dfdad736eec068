// Factors that show without knowing what the constants are.
//
// Each constant such as pi or sqrt(2) is taken as a variable of its own. An identity between polynomials in
// those variables holds for any values of them. FLINT finds such factors far sooner than Euclid's algorithm
// does over a field with pi in it. It misses those that need a relation, such as sqrt(2)^2 = 2.
#pragma once

#include <utility>
#include <vector>

#include "symbolic/symbolic.hpp"

namespace tridroot::detail {

/// Factors and their exponents, whose product is p but for a constant. The list is empty if p does not split
/// in this way, or is too large to try.
[[nodiscard]] std::vector<std::pair<SymbolicPtr, slong>> formal_factors(const SymbolicPtr& p,
                                                                        Context& context);

}  // namespace tridroot::detail
