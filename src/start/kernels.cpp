#include "start/kernels.hpp"

#ifndef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "start/kernels.cpp"
#include <hwy/foreach_target.h>  // compiles this file once for each vector target
#endif
#include <hwy/highway.h>

#include "arith/lanes-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace tridroot::detail::HWY_NAMESPACE {

struct DerivativeState {
  HWY_INLINE explicit DerivativeState(ComplexVector point) : z(point), modulus(hn::Sqrt(norm(point))) {}

  HWY_INLINE void step(const Term& c) {
    slope = multiply_add(slope, z, value);
    value = multiply_add(value, z, splat(c.value));
    size = hn::MulAdd(size, modulus, splat(c.modulus));
  }

  HWY_INLINE void finish(Derivatives& out, std::size_t at) const {
    store(value, out.value, at);
    store(slope, out.slope, at);
    store(size, out.size, at);
  }

  ComplexVector z;
  Vector modulus;
  ComplexVector value = splat(Complex());
  ComplexVector slope = value;
  Vector size = splat(0.0);
};

void derivative_kernel(std::span<const Term> terms, const Batch& batch, Derivatives& out) {
  for (std::size_t at = 0; at < batch.count; at += 2 * width) {  // two chains hide the latency of one
    DerivativeState first(load(batch.high, at));
    DerivativeState second(load(batch.high, at + width));
    for (const Term& term : terms) {
      first.step(term);
      second.step(term);
    }
    first.finish(out, at);
    second.finish(out, at + width);
  }
}

/// |d|^2 and a trifle, so that a point's own term is 0 / trifle.
HWY_INLINE Vector padded_norm(ComplexVector d) {
  return hn::MulAdd(d.re, d.re, hn::MulAdd(d.im, d.im, splat(0x1p-500)));
}

/// sum + factor conj(d)
HWY_INLINE ComplexVector add_conjugate(ComplexVector sum, Vector factor, ComplexVector d) {
  return {hn::MulAdd(factor, d.re, sum.re), hn::NegMulAdd(factor, d.im, sum.im)};
}

void repulsion_kernel(std::span<const Complex> points, const Batch& batch, ComplexLanes& out) {
  for (std::size_t at = 0; at < batch.count; at += width) {
    const ComplexVector z = load(batch.high, at);
    ComplexVector even = splat(Complex());
    ComplexVector odd = even;
    std::size_t j = 0;
    for (; j + 2 <= points.size(); j += 2) {  // one division serves two terms
      const ComplexVector a = subtract(z, splat(points[j]));
      const ComplexVector b = subtract(z, splat(points[j + 1]));
      const Vector a_norm = padded_norm(a);
      const Vector b_norm = padded_norm(b);
      const Vector inverse = splat(1.0) / (a_norm * b_norm);
      even = add_conjugate(even, inverse * b_norm, a);
      odd = add_conjugate(odd, inverse * a_norm, b);
    }
    if (j < points.size()) {
      const ComplexVector a = subtract(z, splat(points[j]));
      even = add_conjugate(even, splat(1.0) / padded_norm(a), a);
    }
    store(add(even, odd), out, at);
  }
}

void secular_kernel(std::span<const Pole> poles, const Batch& batch, const RealLanes& own,
                    SecularLanes& out) {
  for (std::size_t at = 0; at < batch.count; at += width) {
    const ComplexVector high = load(batch.high, at);
    const ComplexVector low = load(batch.low, at);
    Vector to_own = load(own, at);
    ComplexVector sum = splat(Complex());
    ComplexVector steepness = sum;
    ComplexVector imbalance = sum;
    Vector size = splat(0.0);
    Vector closeness = size;
    for (const Pole& pole : poles) {
      const ComplexVector d = offset(high, low, pole.node);
      const ComplexVector e = offset(high, low, pole.iterate);
      const Vector d_norm = padded_norm(d);
      const Vector e_norm = padded_norm(e);
      const Vector inverse = hn::IfThenZeroElse(to_own == splat(0.0), splat(1.0) / (d_norm * e_norm));
      to_own = to_own - splat(1.0);
      const Vector over_d_norm = inverse * e_norm;
      const Vector over_e_norm = inverse * d_norm;
      const ComplexVector over_d{d.re * over_d_norm, hn::Neg(d.im) * over_d_norm};
      const ComplexVector term = multiply(splat(pole.weight), over_d);
      sum = add(sum, term);
      steepness = multiply_add(term, over_d, steepness);
      imbalance = add_conjugate(add(imbalance, over_d), hn::Neg(over_e_norm), e);
      size = size + one_norm(term);
      closeness = hn::Max(closeness, over_e_norm);
    }
    store(sum, out.sum, at);
    store(steepness, out.steepness, at);
    store(imbalance, out.imbalance, at);
    store(size, out.size, at);
    store(splat(1.0) / closeness, out.gap, at);
  }
}

}  // namespace tridroot::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace tridroot::detail {

HWY_EXPORT(derivative_kernel);
HWY_EXPORT(repulsion_kernel);
HWY_EXPORT(secular_kernel);

Derivatives horner(std::span<const Term> terms, const Batch& batch) {
  Derivatives out;
  HWY_DYNAMIC_DISPATCH(derivative_kernel)(terms, batch, out);
  return out;
}

ComplexLanes repulsion(std::span<const Complex> points, const Batch& batch) {
  ComplexLanes out;
  HWY_DYNAMIC_DISPATCH(repulsion_kernel)(points, batch, out);
  return out;
}

SecularLanes secular_sums(std::span<const Pole> poles, const Batch& batch, const RealLanes& own) {
  SecularLanes out;
  HWY_DYNAMIC_DISPATCH(secular_kernel)(poles, batch, own, out);
  return out;
}

}  // namespace tridroot::detail
#endif
