plain = ['local.cpp', 'recheck.cpp', 'recheck_fractions.cpp', 'recheck_zeros.cpp', 'verify.cpp']
