plain = [
  'boundaries.cpp', 'cell.cpp', 'census.cpp', 'certificate.cpp', 'enclosure.cpp', 'isolation.cpp', 'local.cpp',
  'nodes.cpp', 'overlaps.cpp', 'preimage.cpp', 'printing.cpp', 'proof.cpp', 'questions.cpp', 'rational.cpp',
  'weierstrass.cpp',
]
vectorised = ['kernels.cpp']
