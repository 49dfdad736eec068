unit_sources += files('evaluator_test.cpp', 'horner_test.cpp')
