plain = ['context.cpp', 'gaussian.cpp', 'limits.cpp', 'numbers.cpp', 'point.cpp', 'rounding.cpp']
