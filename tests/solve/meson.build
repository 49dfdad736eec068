unit_sources += files('problem_test.cpp', 'solve_test.cpp', 'threads_test.cpp')
