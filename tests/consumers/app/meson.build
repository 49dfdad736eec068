project('app', 'cpp', default_options: ['cpp_std=c++20', 'warning_level=3', 'werror=true'])
executable('app', 'main.cpp', dependencies: dependency('tridroot'))
