plain = ['aberth.cpp', 'conditioning.cpp', 'newton_polygon.cpp', 'route.cpp']
vectorised = ['repulsion.cpp']
