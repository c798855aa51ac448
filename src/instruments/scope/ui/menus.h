/* The scope's menus. Each item stands for a command. */
#ifndef KIMLAB_INSTRUMENTS_SCOPE_UI_MENUS_H
#define KIMLAB_INSTRUMENTS_SCOPE_UI_MENUS_H

#include "instruments/scope/scope.h"
#include "ui/pane.h"

/* These are captions. A short one has less room. */
void scope_channel_menu(Shell *shell, const Scope *scope, Rect rect, size_t channel);
void scope_trigger_menu(Shell *shell, const Scope *scope, Rect rect, bool is_short);
void scope_decode_menu(Shell *shell, const Scope *scope, Rect rect, bool is_short);

/* These are buttons. */
void scope_options_menu(Shell *shell, const Scope *scope, Rect rect);
void scope_export_menu(Shell *shell, const Scope *scope, Rect rect);

#endif
