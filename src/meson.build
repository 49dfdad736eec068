cpp = meson.get_compiler('cpp')

# FLINT 3 contains Arb, Antic and Calcium; before that each is a library of its own, and there is no flint.pc.
gmp_deps = [dependency('gmpxx'), dependency('gmp')]
flint_deps = [cpp.find_library('flint', has_headers: 'flint/flint.h'), dependency('mpfr')] + gmp_deps
if cpp.get_define('__FLINT_VERSION', prefix: '#include <flint/flint.h>', dependencies: flint_deps).to_int() < 3
  arb = cpp.find_library('flint-arb', required: false)  # Debian's name
  flint_deps = [cpp.find_library('calcium'), cpp.find_library('antic'), arb.found() ? arb : cpp.find_library('arb')] + flint_deps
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
# Eigen's checks of each index take as long as the arithmetic on small matrices.
source_args = internal_args + ['-DEIGEN_NO_DEBUG', '-Wconversion', '-Wshadow']
public_includes = include_directories('../include')
internal_includes = [public_includes, include_directories('.')]

# A subproject inherits its parent's build type, and the kernels are useless without optimisation.
level = get_option('optimization')
full_level = meson.is_subproject() and level in ['0', 'g', 'plain'] ? '2' : level
# Code that spends its time inside FLINT, GMP or the C library gains only a few percent from -O2, and compiles a
# third sooner with -O1.
light_level = full_level in ['2', '3'] ? '1' : full_level
parts = {
  'numeric': {
    'optimization': full_level,
    # In a unit as large as a folder, GCC would otherwise stop inlining the arithmetic of Wide.
    'args': get_option('by_folder') and cpp.get_id() == 'gcc' ? ['--param=inline-unit-growth=200'] : [],
    'folders': [
      'arith', 'evaluate', 'certify', 'matrix', 'start', 'refine', 'small', 'inexact', 'chebyshev', 'text',
      'grade', 'gauss', 'spectrum',
    ],
  },
  'general': {
    'optimization': light_level,
    'args': [],
    'folders': [
      'algebra', 'symbolic', 'exact', 'answer', 'solve', 'pasted', 'read', 'zeros', 'check', 'verify',
      'families', 'report',
    ],
  },
}

# Each folder names its sources in `plain`, and those that Highway compiles for each vector target in
# `vectorised`. Much of the time to compile a file goes into headers and templates that its neighbours need too,
# so a folder is compiled as one unit, and the vector kernels as another.
objects = []
foreach part, settings : parts
  units = {}
  kernels = []
  foreach folder : settings['folders']
    vectorised = []
    subdir(folder)
    paths = []
    foreach file : plain
      paths += folder / file
    endforeach
    units += {folder: paths}
    foreach file : vectorised
      kernels += folder / file
    endforeach
  endforeach
  if kernels.length() > 0
    units += {part + '_kernels': kernels}
  endif

  sources = []
  foreach name, paths : units
    template = name.endswith('_kernels') ? 'pch/kernels.cpp.in' : 'pch/folder.cpp.in'
    sources += not get_option('by_folder') ? files(paths) : configure_file(
      input: template,
      output: name + '_unit.cpp',
      configuration: {'NAME': name, 'INCLUDES': '#include "' + '"\n#include "'.join(paths) + '"'},
    )
  endforeach
  objects += static_library('tridroot_' + part, sources,
    include_directories: internal_includes,
    dependencies: library_deps,
    cpp_args: source_args + settings['args'],
    cpp_pch: 'pch/precompiled.hpp',
    gnu_symbol_visibility: 'inlineshidden',
    override_options: ['cpp_std=c++20', 'optimization=' + settings['optimization']],
    pic: true,
    build_by_default: false,
  ).extract_all_objects(recursive: false)
endforeach

# The command, the Python package and the tests link this, since they use more than the public interface.
core_dep = declare_dependency(
  link_with: static_library('tridroot_core', objects: objects, pic: true),
  include_directories: internal_includes,
  dependencies: library_deps,
  compile_args: internal_args,
)

# Hidden visibility would still export the standard library's templates.
exports = '-Wl,--version-script=' + meson.current_source_dir() / 'exports.map'
tridroot = library('tridroot',
  objects: objects,
  dependencies: linked_deps,
  link_args: cpp.get_supported_link_arguments(exports),
  link_depends: 'exports.map',
  version: meson.project_version(),
  install: true,
)
tridroot_dep = declare_dependency(link_with: tridroot, include_directories: public_includes, dependencies: gmp_deps)
