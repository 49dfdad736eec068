plain = ['solution.cpp']
