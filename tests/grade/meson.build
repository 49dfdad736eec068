unit_sources += files('grade_test.cpp')
