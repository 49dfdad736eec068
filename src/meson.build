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

sources = files(
  'arith/context.cpp', 'arith/gaussian.cpp', 'arith/limits.cpp', 'arith/numbers.cpp', 'arith/point.cpp',
  'arith/rounding.cpp',
  'algebra/chebyshev_basis.cpp', 'algebra/chebyshev_series.cpp', 'evaluate/fixed_point.cpp',
  'algebra/functions.cpp', 'algebra/gaussian_poly.cpp', 'algebra/polynomial.cpp',
  'algebra/polynomial_text.cpp', 'algebra/rational_poly.cpp',
  'exact/chain.cpp', 'exact/euclid.cpp', 'exact/modular.cpp', 'exact/rational_roots.cpp',
  'exact/residues.cpp', 'exact/series_parts.cpp', 'exact/tridiagonal.cpp',
  'matrix/arnoldi.cpp', 'matrix/balance.cpp', 'matrix/colleague.cpp', 'matrix/complex_ql.cpp',
  'matrix/hessenberg_qr.cpp', 'matrix/inspect.cpp', 'matrix/least_squares.cpp', 'matrix/plain_qr.cpp',
  'matrix/qr.cpp', 'matrix/real_qr.cpp', 'matrix/rounded_euclid.cpp',
  'evaluate/digit_horner.cpp', 'certify/enclosure.cpp', 'certify/kernels.cpp', 'certify/boundaries.cpp',
  'certify/nodes.cpp', 'certify/overlaps.cpp', 'certify/printing.cpp', 'certify/questions.cpp',
  'certify/rational.cpp', 'evaluate/sampler.cpp', 'answer/solution.cpp', 'certify/weierstrass.cpp',
  'start/aberth.cpp', 'refine/cluster.cpp', 'start/conditioning.cpp', 'start/kernels.cpp',
  'refine/conjugates.cpp', 'refine/newton.cpp', 'start/newton_polygon.cpp', 'refine/refiner.cpp',
  'refine/secular.cpp',
  'solve/passes.cpp', 'solve/piece.cpp', 'start/route.cpp', 'solve/solve.cpp',
  'inexact/clusters.cpp', 'inexact/distance.cpp', 'inexact/factored.cpp', 'inexact/gauss_newton.cpp',
  'inexact/nearby.cpp', 'inexact/search.cpp', 'inexact/solve_within.cpp', 'inexact/suggest.cpp',
  'inexact/sylvester.cpp',
  'zeros/callable.cpp', 'chebyshev/interpolant.cpp', 'zeros/proxy.cpp', 'chebyshev/real_roots.cpp',
  'chebyshev/series.cpp',
  'text/cells.cpp', 'read/pasted/clutter_comments.cpp', 'read/pasted/clutter_notation.cpp', 'read/pasted/clutter_prose.cpp',
  'read/pasted/column_names.cpp', 'read/column_table.cpp', 'read/expand.cpp', 'report/explain.cpp',
  'report/explanation.cpp', 'read/formula_reader.cpp', 'report/grade_report.cpp', 'read/pasted/heading.cpp',
  'read/json_reader.cpp', 'report/json_text.cpp', 'text/lexer.cpp', 'read/pasted/list_frame.cpp', 'read/list_layout.cpp',
  'read/list_reader.cpp', 'text/number.cpp', 'text/number_text.cpp', 'read/parse.cpp', 'read/parser.cpp', 'report/plot.cpp',
  'read/pol_reader.cpp', 'report/polynomial_writer.cpp', 'report/report.cpp', 'grade/roots_reader.cpp',
  'grade/roots_scanner.cpp', 'read/row_header.cpp', 'read/pasted/slips.cpp', 'text/table.cpp',
  'text/text.cpp', 'report/zeros_report.cpp',
  'zeros/bracket.cpp', 'zeros/ends.cpp', 'zeros/formula.cpp', 'zeros/isolate.cpp', 'zeros/parsed.cpp',
  'zeros/polynomial_zeros.cpp', 'zeros/special.cpp', 'zeros/zeros.cpp',
  'check/claims.cpp', 'check/fit.cpp', 'check/form.cpp', 'check/poly.cpp', 'check/root.cpp', 'check/sides.cpp',
  'grade/assignment.cpp', 'families/families.cpp', 'grade/grade.cpp', 'verify/recheck.cpp',
  'verify/recheck_zeros.cpp', 'verify/verify.cpp',
)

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

command_sources = files(
  'cli/arguments.cpp', 'cli/batch.cpp', 'cli/commands.cpp', 'cli/input.cpp', 'cli/main.cpp',
  'cli/output_file.cpp', 'cli/process.cpp',
)
