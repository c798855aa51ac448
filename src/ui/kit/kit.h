/* The whole kit, for panes. */
#ifndef KIMLAB_UI_KIT_KIT_H
#define KIMLAB_UI_KIT_KIT_H

#include "ui/kit/field.h"
#include "ui/kit/label.h"
#include "ui/kit/menu.h"
#include "ui/kit/pass.h"
#include "ui/kit/scroll.h"
#include "ui/kit/widgets.h"

#endif
