doctest_dep = dependency('doctest', include_type: 'system', required: false)
if not doctest_dep.found()  # Debian 13 has the header, but no doctest.pc
  cpp.has_header('doctest/doctest.h', required: true)
  doctest_dep = declare_dependency()
endif

support = static_library('support', 'support/cases.cpp', 'support/command.cpp', 'support/formulas.cpp',
  'support/oracle.cpp', 'support/rounded.cpp', 'support/signs.cpp',
  dependencies: core_dep,
  cpp_args: '-DTRIDROOT_COMMAND_FOLDER="@0@"'.format(meson.project_build_root()),
)
support_dep = declare_dependency(link_with: support, dependencies: core_dep, include_directories: '.')

unit_sources = files(
  'arith/environment_test.cpp', 'arith/numbers_test.cpp',
  'algebra/polynomial_test.cpp',
  'exact/tridiagonal_test.cpp',
  'matrix/arnoldi_test.cpp', 'matrix/plain_qr_test.cpp', 'matrix/qr_test.cpp',
  'certify/bounds_test.cpp', 'certify/discs_test.cpp', 'certify/questions_test.cpp',
  'refine/refiner_test.cpp', 'refine/seam_test.cpp', 'refine/steps_test.cpp', 'start/aberth_test.cpp', 'start/conditioning_test.cpp',
  'evaluate/evaluator_test.cpp', 'evaluate/horner_test.cpp', 'certify/proof_test.cpp', 'exact/decomposition_test.cpp', 'answer/solution_test.cpp',
  'solve/solve_test.cpp', 'solve/threads_test.cpp',
  'inexact/solve_within_test.cpp',
  'zeros/callable_test.cpp', 'chebyshev/series_test.cpp',
  'read/formula_test.cpp', 'read/list_test.cpp', 'read/pol_test.cpp', 'report/report_test.cpp',
  'read/pasted/slips_test.cpp', 'read/table_test.cpp',
  'zeros/zeros_test.cpp',
  'check/check_test.cpp',
  'families/families_test.cpp', 'grade/grade_test.cpp', 'verify/keys_test.cpp',
  'verify/verify_test.cpp',
  'cli/command_test.cpp',
)
# The time goes into the library, so the tests themselves are compiled quickly instead of well.
unit = executable('unit', 'main.cpp', unit_sources,
  dependencies: [support_dep, doctest_dep],
  cpp_pch: 'pch/tests.hpp',
  cpp_args: [
    '-DTRIDROOT_TESTS_FOLDER="@0@"'.format(meson.current_source_dir()),
    '-DTRIDROOT_SANITIZED=@0@'.format(get_option('b_sanitize') != 'none'),
  ],
  override_options: ['optimization=0', 'werror=false'],
)
foreach folder : ['algebra', 'answer', 'arith', 'certify', 'chebyshev', 'check', 'cli', 'evaluate', 'exact', 'families', 'grade', 'inexact', 'matrix', 'read', 'refine', 'report', 'solve', 'start', 'verify', 'zeros']
  test(folder, unit, args: ['--source-file=*tests/' + folder + '/*'], depends: command, timeout: 1200)
endforeach

differential = executable('differential', 'differential.cpp', dependencies: support_dep)
foreach kind, count : {'powers': '600', 'series': '200', 'formulas': '400'}
  test('differential, ' + kind, differential, args: ['0', count, kind], timeout: 1200)
endforeach

test('installed', find_program('consumers/installed.sh'), args: meson.project_build_root(),
  depends: [tridroot, command], suite: 'consumers', is_parallel: false, timeout: 600)

if get_option('python') != ''
  test('python', python, args: ['-B', '-m', 'pytest', '-q', '-p', 'no:cacheprovider', meson.current_source_dir() / 'python',
    meson.current_source_dir() / 'lint'],
    env: {'PYTHONPATH': meson.project_build_root() / 'src/python', 'TRIDROOT': command.full_path()},
    depends: python_package + [command], timeout: 600)
endif

subdir('fuzz')
subdir('bench')
subdir('docs')
subdir('released')
