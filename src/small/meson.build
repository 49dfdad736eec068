plain = ['bundle.cpp', 'decimals.cpp']
vectorised = ['kernels.cpp']
