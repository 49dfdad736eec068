#include "certify/cell.hpp"

#include <array>

namespace tridroot::detail {
namespace {

/// g is shown to be one to one on the disc of this radius. There, k |x|^(k-1) < 4 for every k, so the
/// derivative of g - q is below 4 times the error.
constexpr double univalent_radius = 0.875;
/// A root is taken if it is this near the middle. That holds every cell, and leaves space for a room.
constexpr double farthest_root = 0.8;
static_assert(farthest_root + 1.0 / (1 << room_bits) < univalent_radius);
/// This is above |x| in a square.
constexpr double square_radius = 0.7072;
/// Newton's iteration takes at most this many steps in double, and then as many in balls.
constexpr int most_newton_steps = 12;

Magnitude magnitude(double x) {
  Magnitude bound;
  mag_set_d(bound, x);
  return bound;
}

Magnitude upper_size(const GaussianPoly& q, slong k) {
  Magnitude size;
  mag_set_fmpz(size, q.re_at(k));
  if (fmpz_is_zero(q.im_at(k)) != 0) return size;
  Magnitude imaginary;
  mag_set_fmpz(imaginary, q.im_at(k));
  mag_hypot(size, size, imaginary);
  return size;
}

Magnitude lower_size(const GaussianPoly& q, slong k) {
  Ball c;
  Magnitude size;
  acb_set_fmpz_fmpz(c, q.re_at(k), q.im_at(k));
  acb_get_mag_lower(size, c);
  return size;
}

/// For order 0 or 1, a lower bound on that derivative of g on the disc of that radius: |q_order|, less the
/// other terms, and less `error`. It is 0 if they may outweigh it.
Magnitude least_derivative(const GaussianPoly& q, slong order, double radius, const Magnitude& error) {
  const Magnitude step = magnitude(radius);
  Magnitude least = lower_size(q, order);
  Magnitude power = step;
  mag_sub_lower(least, least, error);
  for (slong k = order + 1; k <= q.degree() && mag_is_zero(least) == 0; ++k) {
    Magnitude term = upper_size(q, k);
    mag_mul(term, term, power);
    if (order == 1) mag_mul_ui(term, term, static_cast<ulong>(k));
    mag_sub_lower(least, least, term);
    mag_mul(power, power, step);
  }
  return least;
}

/// By Abel's summation, q(x) for x from 0 to 3/4 is a mean of the partial sums of q_k (3/4)^k.
bool keeps_its_sign(const Model& model) {
  const IntegerPoly& q = model.q.re;
  Integer margin;
  mag_get_fmpz(margin, model.error);
  fmpz_add_si(margin, margin, q->length);  // Each term is rounded by less than 1.
  Integer sum;
  Integer term;
  Integer power = integer(1);
  for (slong k = 0; k < q->length; ++k, fmpz_mul_ui(power, power, 3)) {
    fmpz_mul(term, q->coeffs + k, power);
    fmpz_tdiv_q_2exp(term, term, static_cast<ulong>(2 * k));
    fmpz_add(sum, sum, term);
    if (fmpz_sgn(sum) != fmpz_sgn(q->coeffs) || fmpz_cmpabs(sum, margin) <= 0) return false;
  }
  return q->length > 0;
}

/// Where Newton's iteration in double goes from 0. There is no result if it leaves the frame.
std::optional<Complex> rough_root(const GaussianPoly& q) {
  const std::vector<Wide> wide = to_wide(q);
  std::vector<Complex> descending;
  descending.reserve(wide.size());
  for (auto c = wide.rbegin(); c != wide.rend(); ++c) descending.push_back(c->in_units(wide[1].exponent()));
  Complex x = 0;
  for (int count = 0; count < most_newton_steps; ++count) {
    Complex value = 0;
    Complex derivative = 0;
    for (const Complex c : descending) {
      derivative = times(derivative, x) + value;
      value = times(value, x) + c;
    }
    const Complex step = times(value, reciprocal(derivative));
    x -= step;
    if (!(std::norm(x) < 1)) return std::nullopt;
    if (max_norm(step) < std::sqrt(unit_roundoff)) break;
  }
  return x;
}

}  // namespace

std::span<const Eighths> parts_of(CellShape shape) {
  static constexpr std::array<Eighths, 2> halves{{{0, 0}, {3, 0}}};
  static constexpr std::array<Eighths, 4> quarters{{{-2, -2}, {2, -2}, {-2, 2}, {2, 2}}};
  return shape == CellShape::segment ? std::span<const Eighths>(halves) : quarters;
}

Ball box_of(const Frame& frame, CellShape shape) {
  const bool is_segment = shape == CellShape::segment;
  Ball box = is_segment ? zoom(frame, {3, 0}).centre : frame.centre;
  mag_set_ui_2exp_si(arb_radref(acb_realref(box)), is_segment ? 3 : 4, frame.exponent - 3);
  if (!is_segment) mag_set(arb_radref(acb_imagref(box)), arb_radref(acb_realref(box)));
  return box;
}

bool has_no_root(const Model& model, CellShape shape) {
  if (shape == CellShape::segment) return keeps_its_sign(model);
  return mag_is_zero(least_derivative(model.q, 0, square_radius, model.error)) == 0;
}

std::optional<Disc> lone_root(const Model& model) {
  Magnitude slope_error;
  mag_mul_ui(slope_error, model.error, 4);
  const Magnitude slope = least_derivative(model.q, 1, univalent_radius, slope_error);
  if (mag_is_zero(slope) != 0) return std::nullopt;
  const std::optional<Complex> start = rough_root(model.q);
  if (!start) return std::nullopt;

  // The value is worth computing down to the error, or to the unit if there is none.
  Magnitude noise;
  mag_add_ui(noise, model.error, 1);
  const slong bits = model.q.height() + FLINT_BITS;
  BallPoly q;
  acb_poly_set2_fmpz_poly(q, model.q.re, model.q.im, bits);
  Disc root{to_point(Wide(*start)), {}};
  Ball value;
  Ball derivative;
  for (int count = 0;; ++count) {
    acb_poly_evaluate_horner(value, q, root.centre, bits);
    acb_get_mag(root.radius, value);
    if (mag_cmp(root.radius, noise) <= 0 || count == most_newton_steps) break;
    acb_poly_evaluate2_horner(value, derivative, q, root.centre, bits);
    acb_div(value, value, derivative, bits);
    if (acb_is_finite(value) == 0) return std::nullopt;
    acb_sub(root.centre, root.centre, value, bits);
    round_point(root.centre, bits);
  }
  // x - g(x) / q_1 is a contraction that maps the disc of this radius into itself.
  mag_add(root.radius, root.radius, noise);
  mag_div(root.radius, root.radius, slope);
  Magnitude size;
  acb_get_mag(size, root.centre);
  if (mag_cmp(size, magnitude(farthest_root)) > 0 ||
      mag_cmp_2exp_si(root.radius, -room_bits - inside_room_bits) > 0)
    return std::nullopt;
  return root;
}

bool is_noise(const Model& model) {
  return model.q.height() < top_exponent(model.error) + room_bits + inside_room_bits;
}

}  // namespace tridroot::detail
