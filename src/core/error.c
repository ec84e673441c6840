/* Errors as values. */
#include "core/error.h"

#include <errno.h>
#include <stdarg.h>
#include <string.h>

void dd_describe(dd_error *error, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    if (error) {
        /* NOLINTNEXTLINE(clang-analyzer-valist.Uninitialized): started above */
        vsnprintf(error->message, sizeof error->message, format, arguments);
    }
    va_end(arguments);
}

dd_status dd_finish_writing(FILE *file, dd_error *error) {
    if (fflush(file) == 0 && !ferror(file)) {
        return DD_OK;
    }
    char cause[128] = "write error";
    (void)strerror_r(errno, cause, sizeof cause);
    return dd_fail(error, DD_ERROR_WRITE, "%s", cause);
}
