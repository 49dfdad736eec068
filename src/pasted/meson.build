plain = [
  'clutter.cpp', 'column_names.cpp', 'drawn_matrix.cpp', 'heading.cpp', 'list_frame.cpp', 'matrix_frame.cpp',
  'slips.cpp', 'wrappers.cpp',
]
