/* Finds how a text file separates its cells. */
#ifndef DD_READ_DIALECT_H
#define DD_READ_DIALECT_H

#include "read/reader.h"
#include "read/scanner.h"

/* If the data stands in brackets or braces, rewrites it in place as loosely separated rows. */
dd_status dd_flatten_brackets(dd_reader *reader, bool *flattened);

dd_dialect dd_find_dialect(const dd_reader *reader, bool flattened);

#endif
