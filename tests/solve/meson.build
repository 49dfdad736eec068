unit_sources += files('census_test.cpp', 'count_test.cpp', 'heap_test.cpp', 'long_road_test.cpp', 'problem_test.cpp',
  'rounded_roots_test.cpp', 'solve_test.cpp', 'threads_test.cpp')
