cpp = meson.get_compiler('cpp')

# FLINT 3 contains Arb; before that Arb is a library of its own, and there is no flint.pc.
gmp_deps = [dependency('gmpxx'), dependency('gmp')]
flint_deps = [cpp.find_library('flint', has_headers: 'flint/flint.h'), dependency('mpfr')] + gmp_deps
if cpp.get_define('__FLINT_VERSION', prefix: '#include <flint/flint.h>', dependencies: flint_deps).to_int() < 3
  arb = cpp.find_library('flint-arb', required: false)  # Debian's name
  flint_deps = [arb.found() ? arb : cpp.find_library('arb')] + flint_deps
endif

linked_deps = flint_deps + [dependency('libhwy'), dependency('tbb'), dependency('threads'), dependency('iconv')]
library_deps = linked_deps + [
  dependency('nlohmann_json', include_type: 'system'), dependency('eigen3', include_type: 'system'),
]

# The error bounds count every rounding, so the compiler may neither fuse nor reorder.
arithmetic_args = ['-ffp-contract=off', '-fno-fast-math', '-fno-math-errno']
# Scalable vectors cannot be members of a struct.
vector_args = ['-DHWY_DISABLED_TARGETS=(HWY_SVE|HWY_SVE2|HWY_SVE_256|HWY_SVE2_128|HWY_RVV)']
internal_args = arithmetic_args + vector_args
version_args = ['-DTRIDROOT_VERSION="@0@"'.format(meson.project_version())]
source_args = internal_args + ['-Wconversion', '-Wshadow']
public_includes = include_directories('../include')
internal_includes = [public_includes, include_directories('.')]

# Each folder names its sources in `plain`, and those that Highway compiles for each vector target in
# `vectorised`. Most of the time to compile a file goes into headers and templates that its neighbours need too,
# so a folder is compiled as one unit, and all the vector kernels as another.
folders = [
  'arith', 'algebra', 'exact', 'answer', 'evaluate', 'certify', 'matrix', 'start', 'refine', 'solve', 'inexact',
  'chebyshev', 'text', 'read/pasted', 'read', 'zeros', 'check', 'verify', 'grade', 'families', 'report',
]
units = {}
kernels = []
foreach folder : folders
  vectorised = []
  subdir(folder)
  paths = []
  foreach file : plain
    paths += folder / file
  endforeach
  units += {folder.underscorify(): paths}
  foreach file : vectorised
    kernels += folder / file
  endforeach
endforeach
units += {'kernels': kernels}

sources = []
foreach name, paths : units
  if get_option('by_folder')
    sources += configure_file(input: name == 'kernels' ? 'pch/kernels.cpp.in' : 'pch/folder.cpp.in',
      output: name + '_unit.cpp', configuration: {'INCLUDES': '#include "' + '"\n#include "'.join(paths) + '"'})
  else
    sources += files(paths)
  endif
endforeach

# A subproject inherits its parent's build type, and the kernels are useless without optimisation.
speed = meson.is_subproject() and get_option('optimization') in ['0', 'g', 'plain'] ? ['optimization=2'] : []
core = static_library('tridroot_core', sources,
  include_directories: internal_includes,
  dependencies: library_deps,
  cpp_args: source_args,
  cpp_pch: 'pch/precompiled.hpp',
  gnu_symbol_visibility: 'inlineshidden',
  override_options: ['cpp_std=c++20'] + speed,
  pic: true,
)
core_dep = declare_dependency(
  link_with: core,
  include_directories: internal_includes,
  dependencies: library_deps,
  compile_args: internal_args,
)

# Hidden visibility would still export the standard library's templates.
exports = '-Wl,--version-script=' + meson.current_source_dir() / 'exports.map'
tridroot = library('tridroot',
  objects: core.extract_all_objects(recursive: false),
  dependencies: linked_deps,
  link_args: cpp.get_supported_link_arguments(exports),
  link_depends: 'exports.map',
  version: meson.project_version(),
  install: true,
)
tridroot_dep = declare_dependency(link_with: tridroot, include_directories: public_includes, dependencies: gmp_deps)

subdir('cli')
