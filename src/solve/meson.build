plain = ['passes.cpp', 'piece.cpp', 'solve.cpp']
