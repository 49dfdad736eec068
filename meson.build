project('tridroot', 'cpp',
  version: '0.1.0',
  license: 'MIT',
  meson_version: '>= 1.0',
  default_options: ['cpp_std=c++20', 'optimization=2', 'debug=false', 'warning_level=3'],
)

subdir('src')
meson.override_dependency('tridroot', tridroot_dep)

install_subdir('include/tridroot', install_dir: get_option('includedir'), install_tag: 'devel')
import('pkgconfig').generate(tridroot,
  description: 'Polynomial roots with exact multiplicities and proved error discs',
  requires: gmp_deps,
)

if get_option('python') != ''
  subdir('src/python/tridroot')
endif

with_tests = get_option('tests').disable_auto_if(meson.is_subproject()).allowed()
if with_tests or get_option('command').disable_auto_if(meson.is_subproject()).allowed()
  subdir('src/cli')
  command = executable('tridroot', command_sources,
    dependencies: [core_dep, dependency('CLI11', include_type: 'system')],
    cpp_args: source_args + version_args,
    include_directories: 'src/cli',
    override_options: ['optimization=' + light_level],
    install: true,
  )
  install_man('docs/tridroot.1')
endif

if with_tests
  subdir('tests')
  subdir('examples')
endif
