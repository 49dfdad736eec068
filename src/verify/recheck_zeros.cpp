#include "verify/recheck_zeros.hpp"

#include <algorithm>

#include "answer/solution.hpp"
#include "certify/printing.hpp"
#include "text/text.hpp"
#include "tridroot/errors.hpp"
#include "tridroot/zeros.hpp"
#include "zeros/ends.hpp"

namespace tridroot::detail {
namespace {

/// A second search asks for this many more digits than were stored, so that its intervals fit inside the
/// stored ones.
constexpr long spare_digits = 6;

template <class Place>
Interval interval_of(const Place& place) {
  const mpq_class x = place.x.to_rational();
  const mpq_class radius = place.radius.to_rational();
  return {x - radius, x + radius};
}

bool contains(const Interval& outer, const Interval& inner) {
  return outer.low <= inner.low && inner.high <= outer.high;
}

bool meet(const Interval& a, const Interval& b) { return a.low <= b.high && b.low <= a.high; }

/// Compares a stored answer with the result of a new search.
class Comparer {
 public:
  Comparer(const Zeros& stored, const Control& control)
      : stored_(stored),
        control_(control),
        context_(control),
        ends_(stored.low, stored.high, bits_to_print(stored.digits), context_) {}

  /// Returns the first claim that a search to that many digits does not confirm, or "".
  [[nodiscard]] std::string fault_at(long digits) const {
    const Zeros found = search(stored_.low, stored_.high, digits);
    for (std::size_t i = 0; i < stored_.roots.size(); ++i) {
      const Zero& claimed = stored_.roots[i];
      std::string fault = i < found.roots.size() ? fault_in(claimed, found.roots[i]) : "is one zero too many";
      if (fault.empty() && i > 0 && claimed.certified && stored_.roots[i - 1].certified &&
          meet(interval_of(stored_.roots[i - 1]), interval_of(claimed))) {
        fault = "overlaps the one before";
      }
      if (!fault.empty()) return "root " + std::to_string(i + 1) + " " + quote(claimed.x.str()) + " " + fault;
    }
    if (found.roots.size() > stored_.roots.size())
      return "the zero " + quote(found.roots[stored_.roots.size()].x.str()) + " is missing";
    for (std::size_t i = 0; i < found.singularities.size(); ++i) {
      const Singularity& place = found.singularities[i];
      if (i == stored_.singularities.size() ||
          !contains(interval_of(stored_.singularities[i]), interval_of(place))) {
        return "the singularity at " + quote(place.x.str()) + " is missing";
      }
    }
    if (stored_.singularities.size() > found.singularities.size())
      return "singularity " + std::to_string(found.singularities.size() + 1) + " is one too many";
    return "";
  }

 private:
  [[nodiscard]] Zeros search(const std::string& low, const std::string& high, long digits) const {
    return zeros(stored_.function, low, high, {digits, stored_.extrema, control_});
  }

  [[nodiscard]] std::string fault_in(const Zero& claimed, const Zero& found) const {
    const Interval range = interval_of(claimed);
    if (!contains(range, interval_of(found))) return "does not hold the zero " + quote(found.x.str());
    if (claimed.multiplicity != found.multiplicity)
      return "has multiplicity " + std::to_string(found.multiplicity);
    if (claimed.kind != found.kind) return "is of another kind";
    if (found.at_end && !claimed.at_end) return "cannot be told from an end";
    const mpq_class size = abs(claimed.x.to_rational());
    const mpq_class share = Decimal(1, -stored_.digits).to_rational();
    // Another release may have marked a zero `at_end` that this one can tell from the end. The mark is
    // accepted if the zero is within near = 10^-digits max(|x|, 1) of an end.
    const mpq_class near = std::max<mpq_class>(size, 1) * share;
    const auto reaches = [&](const End& end) {
      return meet(range, {end.bound(-1) - near, end.bound(1) + near});
    };
    if (claimed.at_end && !found.at_end && !reaches(ends_.low) && !reaches(ends_.high))
      return "is not at an end";
    if (!claimed.certified) return "";
    if (!found.certified && !found.at_end) return "cannot be certified";
    if (claimed.radius.to_rational() > size * share) return "is too wide";
    // The stored interval must hold no second zero. That is known if it is the one just found, and that zero
    // is certified or exact; an exact zero is proved even if its side of an end is not.
    const bool is_as_found = claimed.radius == found.radius && (found.certified || found.radius.is_zero());
    if (is_as_found || holds_one_zero(range)) return "";
    return found.certified ? "may hold another zero" : "cannot be certified";
  }

  /// Whether the range holds exactly one zero. It is searched by itself, since it may reach past an end of
  /// the interval or into a singularity, where the main search shows nothing.
  [[nodiscard]] bool holds_one_zero(const Interval& range) const try {
    const Zeros found = search(range.low.get_str(), range.high.get_str(), stored_.digits);
    return found.certified && found.roots.size() == 1 && !found.roots[0].at_end;
  } catch (const InputError&) {
    return false;  // the function is not defined on all of it
  }

  const Zeros& stored_;
  const Control& control_;
  Context context_;
  Ends ends_;
};

}  // namespace

std::string recheck_zeros(const Zeros& stored, const Control& control) {
  if (stored.function.empty()) return "the zeros of a callable come with no proof";
  check_digits(stored.digits, std::ssize(stored.roots));
  const Comparer comparer(stored, control);
  if (!comparer.fault_at(stored.digits).empty()) {
    // Another release may have rounded differently, so search again to more digits before reporting a fault.
    long digits = stored.digits;
    for (const Zero& zero : stored.roots) digits = std::max(digits, zero.x.digits());
    for (const Singularity& place : stored.singularities) digits = std::max(digits, place.x.digits());
    if (std::string fault = comparer.fault_at(digits + spare_digits); !fault.empty()) return fault;
  }
  const bool is_whole = stored.singularities.empty() &&
                        std::all_of(stored.roots.begin(), stored.roots.end(), std::mem_fn(&Zero::certified));
  if (stored.certified == is_whole) return "";
  return is_whole ? "every zero is certified, but the answer is marked as not"
                  : "the answer cannot be certified as a whole";
}

}  // namespace tridroot::detail
