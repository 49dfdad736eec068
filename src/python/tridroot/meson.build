# The package is laid out in the build folder as it is installed, so that the tests can import it.
python = import('python').find_installation(get_option('python'), pure: false)
pybind11_headers = run_command(python, '-c', 'import pybind11; print(pybind11.get_include())', check: true)

plain = ['../arrays.cpp', '../core.cpp', '../reference.cpp', '../solution.cpp']
bridge_sources = not get_option('by_folder') ? files(plain) : configure_file(
  input: '../../pch/folder.cpp.in',
  output: 'python_unit.cpp',
  configuration: {'INCLUDES': '#include "' + '"\n#include "'.join(plain) + '"'},
)

package_files = ['__init__.py', '_core.pyi', 'api.py', 'arrays.py', 'environment.py', 'errors.py', 'exact.py',
  'formulas.py', 'inputs.py', 'matrices.py', 'reference.py', 'results.py', 'py.typed']
python.install_sources(package_files, subdir: 'tridroot')
python_package = [
  python.extension_module('_core', bridge_sources,
    dependencies: [core_dep, python.dependency(include_type: 'system')],
    # Without NDEBUG, pybind11 looks for the GIL at each change of a reference count.
    cpp_args: source_args + version_args + ['-DNDEBUG', '-isystem', pybind11_headers.stdout().strip()],
    override_options: ['optimization=' + light_level],
    subdir: 'tridroot',
    install: true,
    install_tag: 'python-runtime',
  ),
]
foreach file : package_files
  python_package += import('fs').copyfile(file)
endforeach
alias_target('python_package', python_package)
