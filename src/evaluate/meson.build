plain = [
  'dense.cpp', 'fixed_point.cpp', 'irrational.cpp', 'ring.cpp', 'rings.cpp',
  'rounded_poly.cpp', 'sampler.cpp', 'sparse.cpp', 'terms.cpp', 'unit_roots.cpp',
]
vectorised = [
  'accurate_horner.cpp', 'digit_horner.cpp', 'double_horner.cpp', 'fourier.cpp',
  'ring_kernels.cpp',
]
