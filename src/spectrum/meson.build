plain = ['characteristic.cpp', 'krylov.cpp']
