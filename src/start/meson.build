plain = ['aberth.cpp', 'conditioning.cpp', 'multipole.cpp', 'newton_polygon.cpp', 'route.cpp']
vectorised = ['repulsion.cpp']
