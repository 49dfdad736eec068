plain = [
  'bases.cpp', 'chebyshev_basis.cpp', 'chebyshev_series.cpp', 'functions.cpp', 'gaussian_poly.cpp',
  'polynomial.cpp', 'polynomial_text.cpp', 'rational_matrix.cpp', 'rational_poly.cpp',
]
