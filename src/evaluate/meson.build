plain = ['fixed_point.cpp', 'sampler.cpp']
vectorised = ['digit_horner.cpp']
