#include "certify/isolation.hpp"

#include "answer/solution.hpp"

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
  std::vector<IsolatedRoot> out;
  for_each_enclosure([&](std::size_t factor, const Enclosure& e, const auto& exact) {
    append_roots(out, e.disc, e.place, parts_[factor].multiplicity, exact);
  });
  append_zero(out, zero_multiplicity_);
  return out;
}

std::vector<Root> Isolation::printed(Context& context) const {
  std::vector<Root> out;
  out.reserve(2 * limits_.size() + 1);
  DiscPrinter printer;
  auto limit = limits_.begin();
  for_each_enclosure([&](std::size_t factor, const Enclosure& e, const auto& exact) {
    context.poll();
    append_roots(out, printer.print(e.disc, *limit++), e.place, parts_[factor].multiplicity, exact);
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
