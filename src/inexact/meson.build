plain = [
  'clusters.cpp', 'distance.cpp', 'factored.cpp', 'gauss_newton.cpp', 'nearby.cpp', 'search.cpp',
  'solve_within.cpp', 'suggest.cpp', 'sylvester.cpp',
]
