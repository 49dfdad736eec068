plain = ['problem.cpp', 'solution.cpp']
