// The errors of models, against Taylor coefficients in exact or long arithmetic.
#include "evaluate/model.hpp"

#include "certify/cell.hpp"
#include "support/targets.hpp"
#include "support/test.hpp"
#include "support/values.hpp"

using namespace tridroot;
using namespace tridroot::detail;
using namespace tridroot::testing;

namespace {

BallPoly balls_of(const GaussianPoly& p) {
  BallPoly balls;
  acb_poly_set2_fmpz_poly(balls, p.re, p.im, ARF_PREC_EXACT);
  return balls;
}

/// The polynomial in x that is f(z) on the frame.
BallPoly on_frame(const GaussianPoly& f, const Frame& frame, slong bits) {
  BallPoly p = balls_of(f);
  acb_poly_taylor_shift(p, p, frame.centre, bits);
  for (slong k = 0; k < p->length; ++k) {
    acb_mul_2exp_si(p->coeffs + k, p->coeffs + k, k * frame.exponent);
    if (frame.direction < 0 && k % 2 == 1) acb_neg(p->coeffs + k, p->coeffs + k);
  }
  return p;
}

/// Whether the model is within its error of g times a power of two, which its largest coefficient shows.
bool is_model_of(const Model& model, BallPoly g, slong bits) {
  const BallPoly q = balls_of(model.q);
  slong largest = 0;
  for (slong k = 0; k < q->length; ++k) {
    if (top_exponent(q->coeffs + k) > top_exponent(q->coeffs + largest)) largest = k;
  }
  const Wide ratio = to_wide(q->coeffs + largest) / to_wide(g->coeffs + largest);
  acb_poly_scalar_mul_2exp_si(g, g, std::lround(ratio.log2_modulus()));
  acb_poly_sub(g, g, q, bits);
  Magnitude sum;
  Magnitude size;
  for (slong k = 0; k < g->length; ++k) {
    acb_get_mag(size, g->coeffs + k);
    mag_add(sum, sum, size);
  }
  return mag_cmp(sum, model.error) <= 0;
}

}  // namespace

TEST_CASE("an exact model stays within its error as it is zoomed") {
  Random random(41);
  for (int trial = 0; trial < 200; ++trial) {
    const GaussianPoly f = trial % 4 == 0 ? primitive(generate("wilkinson", random.between(2, 60)))
                                          : shaped_polynomial(random, random.between(1, 60));
    Frame frame{{}, random.between(-3, 7), trial % 3 == 0 ? -1 : 1};
    Model model = exact_model(f, frame);
    CHECK(is_model_of(model, on_frame(f, frame, ARF_PREC_EXACT), ARF_PREC_EXACT));
    for (int step = 0; step < 12 && model.q.height() > top_exponent(model.error) + 8; ++step) {
      CHECK(is_model_of(model, on_frame(f, frame, ARF_PREC_EXACT), ARF_PREC_EXACT));
      const std::span<const Eighths> parts =
          parts_of(trial % 2 == 0 ? CellShape::segment : CellShape::square);
      const Eighths place = parts[static_cast<std::size_t>(random.between(0, std::ssize(parts) - 1))];
      frame = zoom(frame, place);
      model = zoom(model, place, 40);
    }
  }
}

TEST_CASE("a rounded model is within its error of the series that it stands for") {
  constexpr slong bits = 1000;
  constexpr slong length = 200;  // Past this, the series is far below the error.
  for_each_target([] {
    Random random(42);
    int made = 0;
    for (int trial = 0; trial < 30; ++trial) {
      const GaussianPoly f = shaped_polynomial(random, trial == 0 ? 1100 : random.between(1, 200));
      const Terms terms(f);
      Frame frame{to_point(Wide(std::polar(1 + random.uniform() / 8, trial % 3 * random.uniform()))), 0,
                  trial % 2 == 0 ? 1 : -1};
      Survey seen;
      for (; !seen.window && !seen.is_empty; seen = survey(terms, frame)) --frame.exponent;
      if (seen.is_empty) continue;
      BallPoly factor;  // (z / centre)^-h
      Ball c;
      acb_set_si(c, frame.direction);
      acb_mul_2exp_si(c, c, frame.exponent);
      acb_div(c, c, frame.centre, bits);
      acb_poly_one(factor);
      acb_poly_set_coeff_acb(factor, 1, c);
      acb_set_si(c, -terms.central_power(to_wide(frame.centre).log2_modulus()));
      acb_poly_pow_acb_series(factor, factor, c, length, bits);
      acb_poly_mullow(factor, factor, on_frame(f, frame, bits), length, bits);
      CHECK(is_model_of(rounded_model(terms, *seen.window, frame), factor, bits));
      ++made;
    }
    CHECK(made > 10);
  });
}

TEST_CASE("a survey calls a frame empty only if no root is in it") {
  const GaussianPoly f = primitive(poly("(x - 1) (x + 4096) (1024x - i)"));
  const Terms terms(f);
  const auto is_empty = [&](Complex centre, slong exponent) {
    return survey(terms, {to_point(Wide(centre)), exponent}).is_empty;
  };
  CHECK(is_empty(0, -20));
  CHECK(is_empty(0x1p30, 20));
  CHECK_FALSE(is_empty(0, -10));
  CHECK_FALSE(is_empty(1, -30));
  CHECK_FALSE(is_empty(-0x1p13, 12));
}
