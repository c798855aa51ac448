core_sources += files('port_card.c', 'riot.c', 'via.c')
ui_sources += files('ui/port_faces.c')
