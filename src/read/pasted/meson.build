plain = [
  'clutter_notation.cpp', 'clutter_prose.cpp', 'column_names.cpp', 'heading.cpp', 'list_frame.cpp',
  'slips.cpp',
]
