unit_sources += files('bounds_test.cpp', 'gauss_test.cpp')
