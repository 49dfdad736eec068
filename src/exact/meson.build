plain = [
  'chain.cpp', 'decomposition.cpp', 'euclid.cpp', 'modular.cpp', 'rational_roots.cpp', 'residues.cpp',
  'series_parts.cpp', 'tridiagonal.cpp',
]
