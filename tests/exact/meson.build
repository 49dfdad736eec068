unit_sources += files('decomposition_test.cpp', 'tridiagonal_test.cpp')
