plain = ['classical.cpp', 'local_series.cpp', 'nodes.cpp', 'recurrence.cpp']
vectorised = ['three_terms.cpp']
