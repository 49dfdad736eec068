plain = ['claims.cpp', 'fit.cpp', 'form.cpp', 'poly.cpp', 'root.cpp', 'sides.cpp']
