#include "certify/isolation.hpp"

#include <algorithm>

#include "answer/solution.hpp"
#include "arith/pages.hpp"

namespace tridroot::detail {

void append_roots(std::vector<IsolatedRoot>& out, const Disc& disc, Place place, slong multiplicity,
                  const std::optional<GaussianRational>& exact) {
  out.push_back({disc, multiplicity, place == Place::on_axis, exact});
  if (place != Place::paired) return;
  out.push_back({conjugate(disc), multiplicity, false, exact});
  if (exact) out.back().exact->im = -exact->im;
}

void append_roots(std::vector<Root>& out, DecimalDisc disc, Place place, slong multiplicity,
                  const std::optional<GaussianRational>& exact) {
  Root& root = out.emplace_back(Root{std::move(disc.re), std::move(disc.im), std::move(disc.radius),
                                     multiplicity, place == Place::on_axis, exact});
  if (exact && *exact == centre_of(root)) root.radius = {};
  if (place != Place::paired) return;
  // The conjugate is a copy of the printed root, so the two agree to the last digit.
  Root& partner = out.emplace_back(root);
  partner.im = -partner.im;
  if (exact) partner.exact->im = -exact->im;
}

void append_zero(std::vector<IsolatedRoot>& out, slong multiplicity) {
  if (multiplicity > 0) out.push_back({{}, multiplicity, true, GaussianRational{}});
}

void append_zero(std::vector<Root>& out, slong multiplicity) {
  if (multiplicity > 0) out.push_back({{}, {}, {}, multiplicity, true, GaussianRational{}});
}

std::vector<IsolatedRoot> Isolation::roots() const {
  std::vector<IsolatedRoot> out = with_room<IsolatedRoot>(2 * limits_.size() + 1);
  for_each_enclosure([&](std::size_t factor, const Enclosure& e, const auto& exact) {
    append_roots(out, e.disc, e.place, parts_[factor].multiplicity, exact);
  });
  append_zero(out, zero_multiplicity_);
  return out;
}

std::vector<Root> Isolation::printed(Context& context) const {
  // A printer remembers its last disc. Each batch has its own, so the digits do not depend on the threads.
  constexpr std::size_t batch_length = 1024;
  struct PrintBatch {
    const Part& part;
    std::size_t first;  // among the enclosures of the part
    std::span<const Magnitude> limits;
    std::size_t position;  // of its first root in the result
  };
  std::vector<PrintBatch> batches;
  std::span<const Magnitude> limits = limits_;
  std::size_t count = 0;
  for (const Part& part : parts_) {
    const std::span<const Enclosure> enclosures = part.preimage->enclosures();
    for (std::size_t first = 0; first < enclosures.size(); first += batch_length) {
      const std::size_t length = std::min(batch_length, enclosures.size() - first);
      batches.push_back({part, first, limits.first(length), count});
      limits = limits.subspan(length);
      count += static_cast<std::size_t>(count_roots(enclosures.subspan(first, length)));
    }
  }
  std::vector<Root> out = with_room<Root>(count + 1);
  out.resize(count);
  const double roots_each = static_cast<double>(count) / static_cast<double>(batches.size() + 1);
  context.parallel_for(batches.size(), 500 * roots_each, [&](std::size_t b) {
    const PrintBatch& batch = batches[b];
    const std::span<const Enclosure> enclosures = batch.part.preimage->enclosures().subspan(batch.first);
    DiscPrinter printer;
    std::vector<Root> roots;
    Root* next = &out[batch.position];
    for (std::size_t k = 0; k < batch.limits.size(); ++k) {
      context.poll();
      roots.clear();
      append_roots(roots, printer.print(enclosures[k].disc, batch.limits[k]), enclosures[k].place,
                   batch.part.multiplicity, batch.part.exact[batch.first + k]);
      next = std::move(roots.begin(), roots.end(), next);
    }
  });
  append_zero(out, zero_multiplicity_);
  return out;
}

std::vector<Demand> Isolation::sharper(const std::vector<bool>& marked) const {
  std::vector<Demand> demands;
  std::size_t root = 0;
  for_each_enclosure([&](std::size_t factor, const Enclosure& e, const auto& /*exact*/) {
    for (int copies = e.place == Place::paired ? 2 : 1; copies > 0; --copies) {
      if (marked.at(root++)) demands.push_back(demand(factor, e.node));
    }
  });
  return demands;
}

}  // namespace tridroot::detail
