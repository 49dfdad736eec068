plain = ['lowest_terms.cpp', 'search.cpp', 'solve.cpp']
