unit_sources += files('command_test.cpp')
