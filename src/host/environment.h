/* What the program is told by its surroundings. */
#ifndef KIMLAB_HOST_ENVIRONMENT_H
#define KIMLAB_HOST_ENVIRONMENT_H

/* An environment variable, or NULL. It stays valid while the program runs. */
const char *host_variable(const char *name);

#endif
