/* With its closing NUL, the first eight bytes of a snapshot. */
#ifndef KIMLAB_FORMATS_SNAPSHOT_MAGIC_H
#define KIMLAB_FORMATS_SNAPSHOT_MAGIC_H

#define SNAPSHOT_MAGIC "KIMLAB\x1A"

#endif
