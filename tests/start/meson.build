unit_sources += files('aberth_test.cpp', 'conditioning_test.cpp')
