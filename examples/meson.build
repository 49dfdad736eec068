# Each example links the shared library as a user would, and must print what its .expected file holds.
sh = find_program('sh')
foreach name : ['roots', 'tridiagonal']
  example = executable(name, name + '.cpp', dependencies: tridroot_dep)
  test('example ' + name, sh, args: ['-c', '"$0" | diff - "$1"', example, files(name + '.expected')])
endforeach
