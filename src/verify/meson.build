plain = [
  'local.cpp', 'quick.cpp', 'recheck.cpp', 'recheck_fractions.cpp', 'recheck_zeros.cpp', 'verify.cpp',
  'verify_rule.cpp', 'verify_spectrum.cpp',
]
