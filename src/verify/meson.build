plain = ['recheck.cpp', 'recheck_zeros.cpp', 'verify.cpp']
