/* Binary numbers. */
#ifndef DD_READ_SCALAR_H
#define DD_READ_SCALAR_H

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    char kind;   /* 'f', 'i' or 'u', as in NumPy */
    size_t size; /* 1, 2, 4 or 8 bytes; for 'f', not 1 */
    bool big_endian;
} dd_scalar_type;

double dd_load_scalar(dd_scalar_type type, const char *bytes);

#endif
