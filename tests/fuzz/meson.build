fuzz_targets = static_library('fuzz_targets', 'targets.cpp', dependencies: tridroot_dep)
replay = executable('replay', 'replay.cpp', link_with: fuzz_targets, dependencies: tridroot_dep)
foreach target : ['formula', 'list', 'pol', 'json', 'roots', 'zeros', 'road', 'problem', 'matrix']
  test('fuzz inputs, ' + target, replay, args: meson.current_source_dir() / 'inputs' / target,
    env: {'TRIDROOT_FUZZ': target}, timeout: 120)
endforeach

if get_option('fuzzers')
  executable('fuzz', link_whole: fuzz_targets, dependencies: tridroot_dep, link_args: '-fsanitize=fuzzer')
endif
