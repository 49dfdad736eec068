unit_sources += files('series_test.cpp')
