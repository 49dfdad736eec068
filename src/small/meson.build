plain = ['bundle.cpp', 'decimals.cpp', 'doubles.cpp']
vectorised = ['kernels.cpp']
