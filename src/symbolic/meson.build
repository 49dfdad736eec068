plain = [
  'balls.cpp', 'element.cpp', 'field.cpp', 'field_gcd.cpp', 'formal.cpp',
  'symbolic.cpp',
]
