plain = ['cells.cpp', 'lexer.cpp', 'number.cpp', 'number_text.cpp', 'table.cpp', 'text.cpp']
