plain = ['characteristic.cpp', 'eig.cpp', 'irreducible.cpp', 'jordan.cpp', 'krylov.cpp', 'ranks.cpp']
