unit_sources += files('solve_within_test.cpp')
