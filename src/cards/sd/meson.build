core_sources += files('commands/commands.c', 'drives.c', 'firmware.c', 'folder.c', 'medium.c', 'rtc.c', 'sd.c')
ui_sources += files('ui/sd_face.c')
