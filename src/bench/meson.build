core_sources += files('bench.c', 'device.c', 'devices.c', 'settings.c', 'wiring.c')
core_sources += files('meter.c', 'multimeter.c')
core_sources += files('dac.c')
