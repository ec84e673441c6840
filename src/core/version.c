/* The library's version. */
#include "ddprove.h"

const char *dd_version(void) {
    return PACKAGE_VERSION;
}
