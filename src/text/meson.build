plain = [
  'cells.cpp', 'commas.cpp', 'comments.cpp', 'file_name.cpp', 'lexer.cpp', 'number.cpp',
  'table.cpp', 'text.cpp',
]
