unit_sources += files('objects_test.cpp', 'slips_test.cpp')
