unit_sources += files('bundle_test.cpp', 'decimals_test.cpp')
