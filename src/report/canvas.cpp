#include "report/canvas.hpp"

#include <algorithm>
#include <vector>

#include "arith/gaussian.hpp"
#include "arith/rounding.hpp"

namespace tridroot::detail::svg {
namespace {

constexpr long least_height = 140;
/// Tick labels of more characters than this would collide, so the axis is then shifted and scaled to shorten
/// them.
constexpr std::size_t longest_label = 8;
/// Doubles place a point within a thousandth of a pixel if the window is at most this many pixels from 0.
constexpr double furthest_in_double = 1e12;
/// With a scale between this and its reciprocal, nothing overflows there, and an underflow does not show.
constexpr double least_scale_in_double = 1e-250;

}  // namespace

std::string pixels(const mpq_class& x) { return nearest_decimal(x, -1).str(); }

std::string escaped(std::string_view text) {
  std::string out;
  for (const char c : text)
    out += c == '<' ? "&lt;" : c == '>' ? "&gt;" : c == '&' ? "&amp;" : std::string(1, c);
  return out;
}

std::string label(const mpq_class& x, const mpq_class& y, const std::string& style, std::string_view text) {
  return "<text x=\"" + pixels(x) + "\" y=\"" + pixels(y) + "\" " + style + ">" + escaped(text) + "</text>\n";
}

Canvas::Canvas(Interval re, Interval im) : re_(std::move(re)), im_(std::move(im)) {
  mpq_class span = std::max<mpq_class>(re_.high - re_.low, im_.high - im_.low);
  if (span == 0) span = 2 * std::max<mpq_class>(abs(re_.low), abs(im_.low));
  if (span == 0) span = 2;
  // Both axes have the same scale, which leaves a tenth of the span to spare at each end.
  scale_ = side / (span * mpq_class(6, 5));
  height_ = std::clamp<long>(std::lround(mpq_class((im_.high - im_.low) * scale_ + side / 6).get_d()),
                             least_height, side);
  for (const auto& [axis, length] : {std::pair(&re_, side), std::pair(&im_, height_)}) {
    const mpq_class middle = (axis->low + axis->high) / 2;
    *axis = {middle - length / scale_ / 2, middle + length / scale_ / 2};
  }
  // The grid step is 1, 2 or 5 times 10^unit_, whichever divides the span into about 4 to 8 parts.
  unit_ = decimal_exponent(to_wide(to_ball({span / 4, 0}, FLINT_BITS)));
  step_ = Decimal(1, unit_).to_rational();
  const mpq_class steps = span / step_;
  step_ *= steps > 17 ? 5 : steps > 7 ? 2 : 1;
  if (scale_ > least_scale_in_double && scale_ < 1 / least_scale_in_double &&
      (abs(re_.low) + abs(im_.high)) * scale_ < furthest_in_double)
    rounded_ = {re_.low.get_d(), im_.high.get_d(), scale_.get_d()};
}

Pixel Canvas::pixel_of(const Decimal& re, const Decimal& im) const {
  if (rounded_.scale == 0)
    return {mpz_class(x(re.to_rational()) - left).get_si(), mpz_class(y(im.to_rational()) - top).get_si()};
  return {static_cast<long>((re.to_double() - rounded_.re) * rounded_.scale),
          static_cast<long>((rounded_.im - im.to_double()) * rounded_.scale)};
}

std::string Canvas::axis(bool real) const {
  const Interval& range = real ? re_ : im_;
  std::vector<mpq_class> ticks;
  for (mpq_class t = (mpz_class(range.low / step_) - 1) * step_; t <= range.high; t += step_) {
    if (t >= range.low) ticks.push_back(t);
  }
  const auto text = [](const mpq_class& t) { return exact_decimal(t).value().str(); };
  const bool is_long = std::any_of(ticks.begin(), ticks.end(),
                                   [&](const mpq_class& t) { return text(t).size() > longest_label; });
  const auto is_shorter = [&](const mpq_class& a, const mpq_class& b) {
    return text(a).size() < text(b).size();
  };
  const mpq_class origin =
      is_long && range.low * range.high > 0 ? *std::min_element(ticks.begin(), ticks.end(), is_shorter) : 0;
  const mpq_class unit = is_long ? Decimal(1, unit_).to_rational() : 1;
  std::string svg;
  for (const mpq_class& t : ticks) {
    const std::string path = real ? "M" + pixels(x(t)) + " " + pixels(top) + "v" + pixels(height_)
                                  : "M" + pixels(left) + " " + pixels(y(t)) + "h" + pixels(side);
    svg += "<path d=\"" + path + "\" stroke=\"" + (t == 0 ? "#777" : "#e4e4e4") + "\"/>\n";
    svg += real ? label(x(t), top + height_ + 16, "text-anchor=\"middle\"", text((t - origin) / unit))
                : label(left - 6, y(t) + 4, "text-anchor=\"end\"", text((t - origin) / unit));
  }
  std::string name = real ? "Re" : "Im";
  if (origin != 0) name = "(" + name + (origin < 0 ? " + " : " - ") + text(abs(origin)) + ")";
  if (unit != 1) name += " / " + text(unit);
  return svg +
         (real ? label(left + side / 2, top + height_ + 36, "text-anchor=\"middle\"", name)
               : label(-top - height_ / 2, 16, "text-anchor=\"middle\" transform=\"rotate(-90)\"", name));
}

}  // namespace tridroot::detail::svg
