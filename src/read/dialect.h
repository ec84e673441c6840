/* Finds how a text file separates its cells. */
#ifndef DD_READ_DIALECT_H
#define DD_READ_DIALECT_H

#include "read/reader.h"
#include "read/scanner.h"

dd_dialect dd_find_dialect(const dd_reader *reader, bool in_brackets);

#endif
