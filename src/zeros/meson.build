plain = [
  'bracket.cpp', 'callable.cpp', 'ends.cpp', 'formula.cpp', 'isolate.cpp', 'parsed.cpp',
  'polynomial_zeros.cpp', 'proxy.cpp', 'special.cpp', 'zeros.cpp',
]
