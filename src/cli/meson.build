command_sources = files(
  'arguments.cpp', 'batch.cpp', 'commands.cpp', 'input.cpp', 'main.cpp', 'output_file.cpp', 'process.cpp',
)
