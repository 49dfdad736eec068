plain = [
  'boundary.cpp', 'claims.cpp', 'fit.cpp', 'form.cpp', 'poly.cpp', 'root.cpp', 'rounding.cpp', 'rule.cpp',
  'spectrum.cpp',
]
