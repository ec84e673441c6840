/* Arrays that grow. */
#ifndef DD_CORE_ARRAY_H
#define DD_CORE_ARRAY_H

#include <stddef.h>

/* Returns `items` with room for `needed` of them, perhaps moved, and updates *capacity.
 * Without the memory it returns NULL and leaves the array as it was. */
void *dd_grow(void *items, size_t *capacity, size_t needed, size_t item_size);

#endif
