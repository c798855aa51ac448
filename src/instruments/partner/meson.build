core_sources += files('partner.c')
ui_sources += files('ui/partner_face.c', 'ui/partner_pane.c')
