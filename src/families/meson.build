plain = ['families.cpp']
