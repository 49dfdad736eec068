#include "reference/recheck_zeros.hpp"

#include <algorithm>

#include "certify/solution.hpp"
#include "io/text.hpp"

namespace tridroot::detail {
namespace {

/// The new intervals are this many digits narrower, so that they fit in the margin of the stored ones.
constexpr long spare_digits = 4;

template <class Place>
bool contains(const Place& outer, const Place& inner) {
  return abs(outer.x.to_rational() - inner.x.to_rational()) + inner.radius.to_rational() <=
         outer.radius.to_rational();
}

template <class Place>
bool meet(const Place& a, const Place& b) {
  return discs_meet({a.x, {}, a.radius}, {b.x, {}, b.radius});
}

std::string fault_in(const Zero& claimed, const Zero& found, long digits) {
  if (claimed.certified ? !contains(claimed, found) : !meet(claimed, found))
    return "does not hold the zero " + quote(found.x.str());
  if (claimed.multiplicity != found.multiplicity)
    return "has multiplicity " + std::to_string(found.multiplicity);
  if (claimed.kind != found.kind) return "is of another kind";
  if (found.at_end && !claimed.at_end) return "cannot be told from an end";
  if (!claimed.certified) return "";
  if (!found.certified) return "cannot be certified";
  return claimed.radius.to_rational() * Decimal(1, digits).to_rational() > abs(claimed.x.to_rational())
             ? "is too wide"
             : "";
}

Verdict compare(const Zeros& stored, const Zeros& found) {
  for (std::size_t i = 0; i < stored.roots.size(); ++i) {
    const Zero& claimed = stored.roots[i];
    std::string fault =
        i < found.roots.size() ? fault_in(claimed, found.roots[i], stored.digits) : "is one zero too many";
    if (fault.empty() && i > 0 && meet(stored.roots[i - 1], claimed)) fault = "overlaps the one before";
    if (!fault.empty()) return {"root " + std::to_string(i + 1) + " " + quote(claimed.x.str()) + " " + fault};
  }
  if (found.roots.size() > stored.roots.size())
    return {"the zero " + quote(found.roots[stored.roots.size()].x.str()) + " is missing"};
  for (const Singularity& place : found.singularities) {
    if (std::none_of(stored.singularities.begin(), stored.singularities.end(),
                     [&](const Singularity& s) { return meet(s, place); })) {
      return {"the singularity at " + quote(place.x.str()) + " is missing"};
    }
  }
  const bool all_certified =
      found.certified && std::all_of(stored.roots.begin(), stored.roots.end(), std::mem_fn(&Zero::certified));
  return {stored.certified && !all_certified ? "the answer cannot be certified as a whole" : ""};
}

}  // namespace

Verdict recheck_zeros(const Zeros& stored, const Control& control) {
  if (stored.function.empty()) return {"the zeros of a callable come with no proof"};
  check_digits(stored.digits, std::ssize(stored.roots));
  const auto at = [&](long digits) {
    return compare(stored,
                   zeros(stored.function, stored.low, stored.high, {digits, stored.extrema, control}));
  };
  if (at(stored.digits)) return {};
  // Another release may have rounded otherwise.
  long digits = stored.digits + 2;
  for (const Zero& zero : stored.roots) digits = std::max(digits, zero.x.digits());
  return at(digits + spare_digits);
}

}  // namespace tridroot::detail
