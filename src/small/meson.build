plain = ['bundle.cpp']
vectorised = ['kernels.cpp']
