doctest_dep = dependency('doctest', include_type: 'system', required: false)
if not doctest_dep.found()  # Debian 13 has the header, but no doctest.pc
  cpp.has_header('doctest/doctest.h', required: true)
  doctest_dep = declare_dependency()
endif

support = static_library('support', 'support/cases.cpp', 'support/command.cpp', 'support/doubles.cpp',
  'support/formulas.cpp', 'support/oracle.cpp', 'support/rounded.cpp', 'support/signs.cpp',
  dependencies: core_dep,
  cpp_args: '-DTRIDROOT_COMMAND_FOLDER="@0@"'.format(meson.project_build_root()),
)
support_dep = declare_dependency(link_with: support, dependencies: core_dep, include_directories: '.')

tested_folders = [
  'arith', 'algebra', 'exact', 'answer', 'evaluate', 'certify', 'matrix', 'start', 'refine', 'small',
  'solve', 'spectrum', 'gauss', 'inexact', 'chebyshev', 'text', 'pasted', 'read', 'zeros', 'check',
  'verify', 'grade', 'families', 'report', 'cli',
]
unit_sources = []
foreach folder : tested_folders
  subdir(folder)
endforeach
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
foreach folder : tested_folders
  test(folder, unit, args: ['--source-file=*tests/' + folder + '/*'], depends: command, timeout: 1200)
endforeach

differential = executable('differential', 'differential.cpp', dependencies: support_dep)
foreach kind, count : {'powers': '600', 'series': '200', 'formulas': '400'}
  test('differential, ' + kind, differential, args: ['0', count, kind], timeout: 1200)
endforeach

test('two roads', executable('two_roads', 'two_roads.cpp', dependencies: support_dep), args: ['0', '1200'], timeout: 1200)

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
