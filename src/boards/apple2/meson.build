core_sources += files(
  'board.c', 'card.c', 'commands/commands.c', 'font.c', 'keyboard.c', 'memory.c', 'monitor.c',
  'switches.c', 'video.c',
)
ui_sources += files('ui/keys.c', 'ui/panel.c', 'ui/tube.c')
