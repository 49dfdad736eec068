# Each example links the shared library as a user would, and must print what its .expected file holds.
sh = find_program('sh')
foreach name : ['roots', 'tridiagonal']
  example = executable(name, name + '.cpp', dependencies: tridroot_dep)
  test('example ' + name, sh, args: ['-c', '"$0" | diff - "$1"', example, files(name + '.expected')])
endforeach

test('example chebyshev_experiments',
  executable('chebyshev_experiments', 'chebyshev_experiments.cpp', dependencies: tridroot_dep), timeout: 300)
test('example test_eigen_solver', executable('test_eigen_solver', 'test_eigen_solver.cpp',
  dependencies: [tridroot_dep, doctest_dep, dependency('eigen3', include_type: 'system')],
  override_options: ['optimization=0'],  # Eigen compiles three times as fast
), timeout: 300)
