core_sources += files('bench.c', 'device.c', 'devices.c', 'settings.c', 'wiring.c')
core_sources += files('meter.c', 'multimeter.c')
core_sources += files('frame_receiver.c', 'ita2.c', 'paper.c', 'playback.c', 'waveform.c')
core_sources += files(
  'comparator.c', 'generator.c', 'k1008.c', 'ke100.c', 'lamps.c', 'lowpass.c', 'partner.c',
  'sst_inhibit.c', 'switches.c', 'teleprinter.c',
  'modem/demodulator.c', 'modem/modem.c', 'modem/modulator.c', 'modem/broadcast.c',
  'modem/station.c', 'modem/tone_pair.c',
)
core_sources += files('dac.c')
core_sources += files('resampler.c', 'speaker.c', 'recorder/recorder.c', 'recorder/signal_file.c')
subdir('deck')
subdir('scope')
subdir('terminal')
