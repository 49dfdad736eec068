plain = ['interpolant.cpp', 'real_roots.cpp', 'series.cpp']
