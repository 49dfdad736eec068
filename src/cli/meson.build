plain = ['arguments.cpp', 'batch.cpp', 'commands.cpp', 'input.cpp', 'main.cpp', 'output_file.cpp', 'process.cpp']
command_sources = not get_option('by_folder') ? files(plain) : configure_file(
  input: '../pch/folder.cpp.in',
  output: 'cli_unit.cpp',
  configuration: {'INCLUDES': '#include "' + '"\n#include "'.join(plain) + '"'},
)
