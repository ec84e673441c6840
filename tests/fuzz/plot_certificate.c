/* libFuzzer target: ddplot's reader names the line of a fault, or returns what can be drawn. */
#include "plot/certificate.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

static void require(bool condition) {
    if (!condition) {
        abort();
    }
}

static bool is_unit(dd_vec vector) {
    return fabs(dd_length(vector) - 1) < 1e-12;
}

static void require_drawable(const plot_certificate *certificate) {
    require(certificate->point_count >= 1);
    for (size_t i = 0; !certificate->polar_n && i < certificate->point_count; i++) {
        require(is_unit(dd_load(certificate->xyz + 3 * i)));
    }
    for (size_t i = 0; i < certificate->ball_count; i++) {
        const plot_ball *ball = &certificate->balls[i];
        require(is_unit(ball->centre) && ball->radius > 0 && ball->radius <= 1);
    }
    if (certificate->has_witness) {
        require(is_unit(certificate->witness.direction) && fabs(certificate->witness.excess) <= 1);
    }
    dd_box domain = plot_certificate_domain(certificate);
    require(domain.south <= domain.north && domain.north <= DD_PI / 2);
    require(domain.west <= domain.east && domain.east - domain.west < 2 * DD_PI + 1e-12);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    FILE *file = fmemopen((void *)data, size, "r");
    if (!file) {
        return 0; /* some C libraries cannot open an empty buffer */
    }
    plot_certificate certificate;
    dd_error error = {""};
    if (plot_certificate_read(file, "input", &certificate, &error)) {
        require_drawable(&certificate);
    } else {
        require(strncmp(error.message, "input:", 6) == 0 &&
                strtol(error.message + 6, NULL, 10) > 0);
        for (const char *letter = error.message; *letter; letter++) {
            require(*letter >= ' ' && *letter <= '~');
        }
    }
    plot_certificate_free(&certificate);
    fclose(file);
    return 0;
}
