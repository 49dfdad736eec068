unit_sources += files('solve_test.cpp', 'threads_test.cpp')
