#ifndef KIMLAB_UI_ICON_H
#define KIMLAB_UI_ICON_H

#include <SDL_video.h>

/* The picture of assets/kimlab.svg, for the task bar. */
void icon_give_to(SDL_Window *window);

#endif
