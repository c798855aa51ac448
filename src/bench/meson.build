core_sources += files(
  'bench.c', 'bench_state.c', 'device.c',
  'frame_receiver.c', 'ita2.c', 'meter.c', 'multimeter.c', 'paper.c',
  'playback.c', 'resampler.c', 'settings.c', 'slots.c', 'waveform.c', 'wiring.c',
)
