unit_sources += files('environment_test.cpp', 'numbers_test.cpp')
