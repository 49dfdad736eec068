plain = ['cluster.cpp', 'conjugates.cpp', 'local_refiner.cpp', 'newton.cpp', 'refiner.cpp', 'secular.cpp']
vectorised = ['secular_sums.cpp']
