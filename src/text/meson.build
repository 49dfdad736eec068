plain = ['cells.cpp', 'comments.cpp', 'lexer.cpp', 'number.cpp', 'number_text.cpp', 'table.cpp', 'text.cpp']
