unit_sources += files('polynomial_test.cpp')
