plain = ['cluster.cpp', 'conjugates.cpp', 'newton.cpp', 'refiner.cpp', 'secular.cpp']
vectorised = ['secular_sums.cpp']
