plain = ['search.cpp', 'solve.cpp']
