unit_sources += files('formula_test.cpp', 'list_test.cpp', 'matrix_test.cpp', 'pol_test.cpp', 'table_test.cpp')
