plain = ['count.cpp', 'lowest_terms.cpp', 'partial_fractions.cpp', 'rounded_roots.cpp', 'search.cpp', 'solve.cpp']
