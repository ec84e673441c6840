/* Arrays that grow. */
#include "core/array.h"

#include <stdint.h>
#include <stdlib.h>

void *dd_grow(void *items, size_t *capacity, size_t needed, size_t item_size) {
    if (items && needed <= *capacity) {
        return items;
    }
    if (needed > SIZE_MAX / 4 / item_size) {
        return NULL;
    }
    size_t wanted = *capacity + *capacity / 2 + 16;
    wanted = wanted > needed ? wanted : needed;
    void *grown = realloc(items, wanted * item_size);
    if (grown) {
        *capacity = wanted;
    }
    return grown;
}
