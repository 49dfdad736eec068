plain = ['classical.cpp', 'recurrence.cpp']
vectorised = ['three_terms.cpp']
