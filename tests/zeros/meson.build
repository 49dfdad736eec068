unit_sources += files('callable_test.cpp', 'zeros_test.cpp')
