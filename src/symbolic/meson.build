plain = [
  'balls.cpp', 'constant.cpp', 'coprime.cpp', 'element.cpp', 'field.cpp', 'field_gcd.cpp', 'formal.cpp',
  'irrational_poly.cpp', 'modular_gcd.cpp', 'quotient.cpp', 'symbolic.cpp',
]
