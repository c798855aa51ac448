#ifndef KIMLAB_UI_PAGE_SOUND_H
#define KIMLAB_UI_PAGE_SOUND_H

/* A page has no thread for its sound. Once a frame, this hands over what has become due. */
void page_sound_feed(void);

#endif
