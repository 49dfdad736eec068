plain = [
  'boundaries.cpp', 'enclosure.cpp', 'nodes.cpp', 'overlaps.cpp', 'printing.cpp', 'questions.cpp',
  'rational.cpp', 'weierstrass.cpp',
]
vectorised = ['kernels.cpp']
