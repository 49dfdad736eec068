unit_sources += files('plot_test.cpp', 'report_test.cpp')
