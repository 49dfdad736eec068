plain = [
  'balls.cpp', 'element.cpp', 'field.cpp',
  'symbolic.cpp',
]
