doctest_dep = dependency('doctest', include_type: 'system')

support = static_library('support', 'support/cases.cpp', 'support/oracle.cpp', dependencies: core_dep)
support_dep = declare_dependency(link_with: support, dependencies: core_dep, include_directories: '.')

differential = executable('differential', 'differential.cpp', dependencies: support_dep)
test('differential', differential, args: ['0', '1200'], timeout: 1200)
