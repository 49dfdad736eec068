unit_sources += files('eig_test.cpp')
