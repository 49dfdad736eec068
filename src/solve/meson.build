plain = ['lowest_terms.cpp', 'partial_fractions.cpp', 'search.cpp', 'solve.cpp']
