plain = ['aberth.cpp', 'conditioning.cpp', 'fast_aberth.cpp', 'multipole.cpp', 'newton_polygon.cpp', 'route.cpp']
vectorised = ['repulsion.cpp']
