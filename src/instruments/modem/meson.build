core_sources += files(
  'broadcast.c', 'commands/commands.c', 'demodulator.c', 'modem.c', 'modulator.c', 'station.c',
  'tone_pair.c',
)
ui_sources += files('ui/modem_face.c')
