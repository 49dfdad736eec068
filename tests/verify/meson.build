unit_sources += files('keys_test.cpp', 'regions_test.cpp', 'verify_test.cpp')
