#include "evaluate/rings.hpp"

namespace tridroot::detail {

Rings::Entry& Rings::entry_at(double s) {
  const auto next = entries_.upper_bound(s);
  if (next != entries_.end() && s >= next->first - next->second.plan.width) return next->second;
  const RingPlan plan(terms_, s, bits_, grain_);
  return entries_.try_emplace(plan.centre + plan.width / 2, Entry{plan}).first->second;
}

void Rings::visit(std::span<const Complex> points, const Visit& visit) {
  std::vector<Entry*> busy;
  for (auto& [border, entry] : entries_) entry.points.clear();
  for (std::size_t i = 0; i < points.size(); ++i) {
    const double s = std::log2(std::norm(points[i])) / 2;
    if (!(std::abs(s) <= RingPlan::most_log2_modulus)) continue;
    Entry& entry = entry_at(s);
    if (entry.points.empty()) busy.push_back(&entry);
    entry.points.push_back(i);
  }
  // A point is evaluated about three times while it stays in a ring. But in double-double a fine table is
  // more accurate than a long sum of terms, and so it competes with fixed point, which is far slower.
  const double usual_visits = words_ == Words::two && grain_ == Grain::fine ? 200 : 3;
  for (Entry* entry : busy) {
    entry->served += static_cast<double>(std::max(entry->points.size(), most_lanes));
    if (context_.forces_long_road() || entry->plan.repays_table(usual_visits * entry->served))
      entry->gridding = &griddings_.try_emplace(entry->plan.order, entry->plan.order, words_).first->second;
  }
  const double nanoseconds = 500 * static_cast<double>(points.size()) / static_cast<double>(busy.size() + 1);
  context_.parallel_for(busy.size(), nanoseconds, [&](std::size_t r) {
    auto& [plan, rows, served, gridding, ring] = *busy[r];
    if (!ring || ring->has_table() != (gridding != nullptr))
      ring.emplace(terms_, plan, words_, gridding, context_);
    const Entry& entry = *busy[r];
    context_.parallel_for(
        (rows.size() + most_lanes - 1) / most_lanes, ring->nanoseconds(), [&](std::size_t b) {
          const std::span<const std::size_t> rest = std::span(entry.points).subspan(b * most_lanes);
          visit(*entry.ring, rest.first(std::min(most_lanes, rest.size())));
        });
    if (words_ == Words::two) ring.reset();
  });
}

}  // namespace tridroot::detail
