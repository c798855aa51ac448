#include "host/environment.h"

#include <stdlib.h>

const char *host_variable(const char *name)
{
    return getenv(name);
}
