plain = ['fixed_point.cpp', 'sampler.cpp']
vectorised = ['accurate_horner.cpp', 'digit_horner.cpp', 'double_horner.cpp']
