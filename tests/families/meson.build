unit_sources += files('families_test.cpp')
