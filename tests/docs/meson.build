# The examples are compiled as a user's are, without the build's sanitizers, so they belong to `consumers`.
if get_option('python') != ''
  docs_env = environment({
    'CXX': ' '.join(cpp.cmd_array()),
    'PYTHONPATH': meson.project_build_root() / 'src/python',
    'TRIDROOT': command.full_path(),
  })
  docs_env.prepend('PKG_CONFIG_PATH', meson.project_build_root() / 'meson-uninstalled')
  test('docs', python, args: ['-B', '-m', 'pytest', '-q', '-p', 'no:cacheprovider', meson.current_source_dir()],
    env: docs_env, depends: python_package + [command, tridroot], suite: 'consumers', timeout: 600)
endif
