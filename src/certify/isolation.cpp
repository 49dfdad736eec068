#include "certify/isolation.hpp"

#include "answer/solution.hpp"
#include "certify/printing.hpp"

namespace tridroot::detail {

std::vector<IsolatedRoot> Isolation::roots() const {
  std::vector<IsolatedRoot> out;
  for_each_enclosure([&](std::size_t factor, const Enclosure& e, const auto& exact) {
    out.push_back({e.disc, parts_[factor].multiplicity, e.place == Place::on_axis, exact});
    if (e.place != Place::paired) return;
    out.push_back({conjugate(e.disc), parts_[factor].multiplicity, false, exact});
    if (exact) out.back().exact->im = -exact->im;
  });
  if (zero_multiplicity_ > 0) out.push_back({{}, zero_multiplicity_, true, GaussianRational{}});
  return out;
}

std::vector<Root> Isolation::printed(Context& context) const {
  std::vector<Root> out;
  out.reserve(2 * limits_.size() + 1);
  DiscPrinter printer;
  auto limit = limits_.begin();
  for_each_enclosure([&](std::size_t factor, const Enclosure& e, const auto& exact) {
    context.poll();
    auto [re, im, radius] = printer.print(e.disc, *limit++);
    Root& root = out.emplace_back(Root{std::move(re), std::move(im), std::move(radius),
                                       parts_[factor].multiplicity, e.place == Place::on_axis, exact});
    if (exact && *exact == centre_of(root)) root.radius = {};
    if (e.place != Place::paired) return;
    // The conjugate is a copy of the printed root, so the two agree to the last digit.
    Root& partner = out.emplace_back(root);
    partner.im = -partner.im;
    if (exact) partner.exact->im = -exact->im;
  });
  if (zero_multiplicity_ > 0) out.push_back({{}, {}, {}, zero_multiplicity_, true, GaussianRational{}});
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
