/* A certificate in memory, and its text in format version 1. */
#include "cert/certificate.h"

#include <inttypes.h>

#define COMMENT_WIDTH 900
#define CENTRE_FORMAT "%" PRId64 " %" PRId64 " %" PRId64

const dd_claim_form *dd_form_of(dd_claim claim) {
    static const dd_claim_form forms[] = {
        [DD_CLAIM_NORTH_MAX] = {"north-max", .bound = true, .pole = true, .balls = true},
        [DD_CLAIM_NOT_NORTH_MAX] = {"not-north-max", .witness = true},
        [DD_CLAIM_RANGE] = {"range", .bound = true, .witness = true, .balls = true},
        [DD_CLAIM_AT_MOST] = {"at-most", .bound = true, .balls = true},
        [DD_CLAIM_ABOVE] = {"above", .bound = true, .witness = true},
        [DD_CLAIM_AT_LEAST] = {"at-least", .witness = true},
    };
    return &forms[claim];
}

const char *dd_twist_name(dd_twist twist) {
    static const char *const names[] = {
        [DD_TWIST_PAPER] = "paper", [DD_TWIST_NONE] = "none", [DD_TWIST_ANY] = "any"};
    return names[twist];
}

double dd_witness_excess(const dd_witness *witness, const dd_set *set) {
    return (double)witness->count / (double)set->count -
           (1 - dd_decimal_value(witness->height)) / 2;
}

/* The format is ASCII, with a limit on the length of a line. */
static void write_comment(const char *text, FILE *file) {
    while (*text) {
        fputs("# ", file);
        for (size_t width = 0; *text && *text != '\n' && width < COMMENT_WIDTH; width++, text++) {
            fputc(*text >= ' ' && *text <= '~' ? *text : '?', file);
        }
        fputc('\n', file);
        text += *text == '\n';
    }
}

static void write_set(const dd_set *set, FILE *file) {
    if (set->polar_n) {
        fprintf(file, "set pc %u %s\n", set->polar_n, dd_twist_name(set->twist));
    } else {
        fprintf(file, "set points %zu\n", set->count);
        dd_set_write_lines(set, "point ", file);
    }
}

static void write_decimals(const char *keyword, const dd_decimal *numbers, size_t count,
                           FILE *file) {
    fputs(keyword, file);
    for (size_t i = 0; i < count; i++) {
        fputc(' ', file);
        dd_decimal_write(numbers[i], file);
    }
    fputc('\n', file);
}

/* Ends a line with a radius, which has five significant digits and is below 10. */
static void write_radius(double radius, FILE *file) {
    int places = 4;
    double scale = 1e4;
    for (; radius * scale < 9999.95; places++) {
        scale *= 10;
    }
    long digits = lround(radius * scale);
    if (places > 4 && places < 10) {
        fprintf(file, "0.%0*ld\n", places, digits);
    } else {
        fprintf(file, "%ld.%04lde%d\n", digits / 10000, digits % 10000, 4 - places);
    }
}

static void write_witness(const dd_witness *witness, FILE *file) {
    dd_centre direction = witness->direction;
    fprintf(file, "witness " CENTRE_FORMAT " ", direction.x, direction.y, direction.z);
    dd_decimal_write(witness->height, file);
    fprintf(file, " %zu\n", witness->count);
}

static void write_balls(const dd_certificate *certificate, FILE *file) {
    int64_t points = (int64_t)certificate->set->count;
    int64_t allowed = dd_decimal_times(certificate->bound, points);
    for (size_t i = 0; i < certificate->balls.count && !ferror(file); i++) {
        const dd_ball *ball = &certificate->balls.items[i];
        /* DIS may be up to 1e-8 too high. In the middle of that range it is quickest to check. */
        int64_t billionths = (int64_t)(ball->discrepancy * 1e9) + 5;
        int64_t slack = allowed - points * billionths;
        fprintf(file, "ball " CENTRE_FORMAT " %" PRId64 ".%09" PRId64 " %" PRId64 " ",
                ball->centre.x, ball->centre.y, ball->centre.z, billionths / DD_BILLION,
                billionths % DD_BILLION, slack > 0 ? slack / DD_BILLION + 1 : 1);
        write_radius(ball->radius, file);
    }
}

void dd_certificate_write(const dd_certificate *certificate, const char *comment, FILE *file) {
    const dd_claim_form *form = dd_form_of(certificate->claim);
    const dd_scope *scope = &certificate->scope;
    fputs("ddcert 1\n", file);
    write_comment(comment ? comment : "", file);
    write_set(certificate->set, file);
    fprintf(file, "claim %s\n", form->name);
    if (scope->has_region) {
        write_decimals("region", scope->region, 4, file);
    }
    if (scope->shard_count && !form->witness) {
        fprintf(file, "shard %u %u\n", scope->shard, scope->shard_count);
    }
    if (form->bound) {
        write_decimals("bound", &certificate->bound, 1, file);
    }
    if (form->pole) {
        fputs("pole ", file);
        write_radius(certificate->pole, file);
    }
    if (form->witness) {
        write_witness(&certificate->witness, file);
    }
    write_balls(certificate, file);
    fprintf(file, "end %zu\n", certificate->balls.count);
}
