plain = ['classical.cpp', 'gauss.cpp', 'local_series.cpp', 'nodes.cpp', 'recurrence.cpp', 'rule.cpp']
vectorised = ['three_terms.cpp']
