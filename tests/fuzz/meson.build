# With -Dfuzzers=true these are linked with libFuzzer. Otherwise they are only compiled, so that
# they stay in step with the code and clang-tidy can read them.
fuzzers = []
foreach name : ['assembler', 'audio', 'basic',
                'debug_info', 'formats', 'layout', 'lesson', 'link', 'script', 'sd', 'snapshot',
                'aim_tape', 'sym_tape', 'symbols', 'tape', 'terminal']
  source = ['fuzz_@0@.c'.format(name)]
  if name == 'layout'
    source += files('../../src/ui/layout/tree.c')
  endif
  if get_option('fuzzers')
    fuzzers += executable('fuzz-' + name, source, link_args: '-fsanitize=fuzzer',
      dependencies: core_dep)
  else
    fuzzers += static_library('fuzz-' + name, source, dependencies: core_dep)
  endif
endforeach
alias_target('fuzzers', fuzzers)
