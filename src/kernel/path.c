/* The choice among the kernel's paths. */
#include "kernel/path.h"

static const struct {
    const char *name;
    const dd_passes *(*passes)(void);
} paths[DD_PATH_COUNT] = {
    [DD_PATH_PORTABLE] = {"portable", dd_portable_passes},
    [DD_PATH_AVX2] = {"AVX2", dd_avx2_passes},
    [DD_PATH_AVX512] = {"AVX-512", dd_avx512_passes},
};

const dd_passes *dd_passes_of(dd_path path) {
    return paths[path].passes();
}

bool dd_path_is_available(dd_path path) {
    return dd_passes_of(path) != NULL;
}

const char *dd_path_name(dd_path path) {
    return paths[path].name;
}

dd_path dd_fastest_path(void) {
    dd_path path = DD_PATH_COUNT - 1;
    while (!dd_path_is_available(path)) {
        path--;
    }
    return path;
}
