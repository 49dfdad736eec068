plain = ['cluster.cpp', 'conjugates.cpp', 'newton.cpp', 'refiner.cpp', 'secular.cpp']
