unit_sources += files('keys_test.cpp', 'verify_test.cpp')
