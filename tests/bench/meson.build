bench_programs = [executable('in_process', 'in_process.cpp', 'kernel_rates.cpp',
  dependencies: support_dep,
  cpp_args: '-DNDEBUG',  # Eigen's assertions would slow it down
  build_by_default: false,
)]
foreach name : ['inexact', 'chebyshev', 'exact_input']
  bench_programs += executable(name, name + '.cpp', dependencies: support_dep, build_by_default: false)
endforeach
alias_target('bench_programs', bench_programs + [command, tridroot])
