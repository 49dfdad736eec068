// Deals many points to their rings, and makes each ring in the way that is quickest for its share.
#pragma once

#include <functional>
#include <map>
#include <optional>
#include <span>

#include "evaluate/ring.hpp"

namespace tridroot::detail {

class Rings {
 public:
  /// Gets a ring, and the indices of up to `most_lanes` of the points in it.
  using Visit = std::function<void(const Ring&, std::span<const std::size_t>)>;

  /// Terms that are `bits` below the largest are left out. Rings in double are kept from one call to the
  /// next. Those in double-double, which are larger and needed once, are not. The terms must outlive this.
  Rings(const Terms& terms, Words words, slong bits, Grain grain, Context& context)
      : terms_(terms), words_(words), bits_(bits), grain_(grain), context_(context) {}

  /// Visits, on several threads, each point whose modulus is within the range of the rings. The groups do not
  /// depend on the threads.
  void visit(std::span<const Complex> points, const Visit& visit);

 private:
  struct Entry {
    RingPlan plan;
    std::vector<std::size_t> points{};  ///< of the current call
    double served = 0;                  ///< the points of all calls
    const Gridding* gridding = nullptr;
    std::optional<Ring> ring{};
  };

  [[nodiscard]] Entry& entry_at(double s);

  const Terms& terms_;
  Words words_;
  slong bits_;
  Grain grain_;
  Context& context_;
  std::map<std::size_t, Gridding> griddings_;  // by order
  std::map<double, Entry> entries_;            // by the outer border
};

}  // namespace tridroot::detail
