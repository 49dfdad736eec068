# What was released keeps working. The program is compiled quickly instead of well, and links as a user's would.
test('released, C++', executable('released_api', 'api.cpp',
  dependencies: tridroot_dep,
  override_options: ['optimization=0'],
), timeout: 300)

if get_option('python') != ''
  released_env = {
    'CXX': ' '.join(cpp.cmd_array()),
    'PYTHONPATH': meson.project_build_root() / 'src/python',
    'TRIDROOT': command.full_path(),
  }
  foreach name, file : {'Python and command': 'test_api.py', 'headers': 'test_headers.py'}
    test('released, ' + name, python, args: ['-B', '-m', 'pytest', '-q', '-p', 'no:cacheprovider', files(file)],
      env: released_env, depends: python_package + [command], timeout: 600)
  endforeach
endif
