plain = ['clutter.cpp', 'column_names.cpp', 'heading.cpp', 'list_frame.cpp', 'slips.cpp', 'wrappers.cpp']
