#include "start/repulsion.hpp"

#ifndef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "start/repulsion.cpp"
#include <hwy/foreach_target.h>  // compiles this file once for each vector target
#endif
#include <hwy/highway.h>

#include "arith/lanes-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace tridroot::detail::HWY_NAMESPACE {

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
      // 1 / a = conj(a) / |a|^2, and 1 / |a|^2 = |b|^2 / (|a|^2 |b|^2).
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

}  // namespace tridroot::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace tridroot::detail {

HWY_EXPORT(repulsion_kernel);

ComplexLanes repulsion(std::span<const Complex> points, const Batch& batch) {
  ComplexLanes out;
  HWY_DYNAMIC_DISPATCH(repulsion_kernel)(points, batch, out);
  return out;
}

}  // namespace tridroot::detail
#endif
