# In a browser these stand in for the part of SDL that faces the system. SDL's own version of it
# copies the whole picture in every frame, and has no clipboard, no drops and no touch keyboard.
ui_sources += files('events.c', 'player.c', 'sound.c', 'window.c')
