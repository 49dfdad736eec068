project('tridroot', 'cpp',
  version: '0.1.0',
  license: 'MIT',
  meson_version: '>= 1.0',
  default_options: ['cpp_std=c++20', 'optimization=2', 'debug=false', 'warning_level=3'],
)

subdir('src')
meson.override_dependency('tridroot', tridroot_dep)

command = executable('tridroot', command_sources,
  dependencies: command_deps,
  cpp_args: source_args + ['-DTRIDROOT_VERSION="@0@"'.format(meson.project_version())],
  install: true,
)

if get_option('tests').disable_auto_if(meson.is_subproject()).allowed()
  subdir('examples')
  subdir('tests')
endif
