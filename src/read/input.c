/* Takes a file or a pipe into memory, up to the limit. */
#include "read/reader.h"

#include <errno.h>
#include <stdlib.h>
#include <sys/stat.h>

static dd_status refuse_size(const dd_reader *reader) {
    return dd_refuse(reader, NULL, "too large: the limits are %d MB of input and %d points",
                     DD_MAX_INPUT_BYTES / 1000000, DD_MAX_POINTS);
}

static bool is_known_to_be_too_large(FILE *file) {
    struct stat status;
    int descriptor = fileno(file);
    return descriptor >= 0 && fstat(descriptor, &status) == 0 && S_ISREG(status.st_mode) &&
           status.st_size - ftello(file) > DD_MAX_INPUT_BYTES;
}

dd_status dd_load_input(dd_reader *reader, FILE *file) {
    if (is_known_to_be_too_large(file)) {
        return refuse_size(reader);
    }
    size_t capacity = 0;
    while (reader->size == capacity) {
        if (capacity > DD_MAX_INPUT_BYTES) {
            return refuse_size(reader);
        }
        capacity += capacity / 4 + 65536;
        capacity = capacity > DD_MAX_INPUT_BYTES ? DD_MAX_INPUT_BYTES + 1 : capacity;
        char *grown = realloc(reader->bytes, capacity);
        if (!grown) {
            return dd_out_of_memory(reader->error);
        }
        reader->bytes = grown;
        reader->size += fread(grown + reader->size, 1, capacity - reader->size, file);
    }
    reader->bytes[reader->size] = '\0';
    if (ferror(file)) {
        char cause[128] = "read error";
        (void)strerror_r(errno, cause, sizeof cause);
        return dd_refuse(reader, NULL, "cannot be read: %s", cause);
    }
    return DD_OK;
}
