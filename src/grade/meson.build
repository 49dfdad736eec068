plain = ['assignment.cpp', 'given.cpp', 'grade.cpp', 'roots_reader.cpp', 'roots_scanner.cpp']
