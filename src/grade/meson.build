plain = ['assignment.cpp', 'grade.cpp', 'roots_reader.cpp', 'roots_scanner.cpp']
