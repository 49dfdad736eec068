unit_sources += files('refiner_test.cpp', 'seam_test.cpp', 'steps_test.cpp')
