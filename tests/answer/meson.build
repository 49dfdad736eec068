unit_sources += files('solution_test.cpp')
