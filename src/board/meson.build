core_sources += files(
  'board.c', 'bus.c', 'chip_state.c', 'hardware.c', 'leds.c', 'memory.c', 'monitor.c', 'part.c',
  'taps.c',
)
core_sources += files('../commands/hardware.c', '../lab/pace.c')
ui_sources += files(
  '../ui/circuit/bus_watch.c',
  '../ui/circuit/cables.c',
  '../ui/circuit/camera.c',
  '../ui/circuit/chips.c',
  '../ui/circuit/components.c',
  '../ui/circuit/copper.c',
  '../ui/circuit/explorer.c',
  '../ui/circuit/lettering.c',
  '../ui/circuit/notes.c',
  '../ui/circuit/pen.c',
  '../ui/circuit/pins.c',
  '../ui/circuit/rack.c',
  '../ui/circuit/speed_dial.c',
)
