plain = [
  'column_table.cpp', 'expand.cpp', 'formula_reader.cpp', 'json.cpp', 'json_reader.cpp', 'list_layout.cpp',
  'list_reader.cpp', 'matrix_market.cpp', 'matrix_reader.cpp', 'matrix_table.cpp', 'parse.cpp', 'parser.cpp',
  'pol_reader.cpp', 'problem_reader.cpp', 'row_header.cpp', 'unfold.cpp',
]
