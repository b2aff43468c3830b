project('version', 'c')

gramc = generator(find_program('gramc', version: '>=0.1'),
  output: ['@BASENAME@.c', '@BASENAME@.h'],
  depfile: '@PLAINNAME@.d',
  arguments: ['@EXTRA_ARGS@', '@INPUT@', '-o', '@OUTPUT0@', '-MF', '@DEPFILE@', '--build-tool=ninja'])

executable('version', gramc.process('version.gram', extra_args: '--main'))
