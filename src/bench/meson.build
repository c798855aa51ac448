core_sources += files('bench.c', 'device.c', 'devices.c', 'meter.c', 'settings.c', 'wiring.c')
core_sources += files('dac.c')
