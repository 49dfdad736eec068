unit_sources += files('command_test.cpp', 'reference_test.cpp')
