/* Text for people: foreign bytes made harmless, and numbers as they are set in print. */
#include "plot/text.h"

#include "core/vector.h"

#include <stdarg.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#define ELLIPSIS "…"
#define BOUND_DIGITS 8

size_t plot_character_length(const char *text) {
    unsigned char lead = (unsigned char)*text;
    return lead < 0xc0 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
}

/* Returns the character's length, or 0 if the bytes are not UTF-8. */
static size_t decode(const char *text, uint32_t *code) {
    static const uint32_t least[] = {0, 0, 0x80, 0x800, 0x10000};
    const unsigned char *bytes = (const unsigned char *)text;
    size_t length = plot_character_length(text);
    if (length == 1) {
        *code = bytes[0];
        return *code < 0x80;
    }
    *code = bytes[0] & (0xffU >> length);
    for (size_t i = 1; i < length; i++) {
        if ((bytes[i] & 0xc0) != 0x80) {
            return 0;
        }
        *code = *code << 6 | (bytes[i] & 0x3fU);
    }
    bool is_surrogate = *code >= 0xd800 && *code <= 0xdfff;
    return *code >= least[length] && *code <= 0x10ffff && !is_surrogate ? length : 0;
}

static bool is_printable(uint32_t code) {
    bool is_control = code < 0x20 || (code >= 0x7f && code < 0xa0);
    bool breaks_or_reorders = code == 0x61c || code == 0x200e || code == 0x200f ||
                              (code >= 0x2028 && code <= 0x202e) ||
                              (code >= 0x2066 && code <= 0x2069);
    bool is_noncharacter = (code >= 0xfdd0 && code <= 0xfdef) || (code & 0xfffe) == 0xfffe;
    return !is_control && !breaks_or_reorders && !is_noncharacter;
}

plot_text plot_format(const char *format, ...) {
    plot_text text;
    va_list arguments;
    va_start(arguments, format);
    /* NOLINTNEXTLINE(clang-analyzer-valist.Uninitialized): started above */
    vsnprintf(text.bytes, sizeof text.bytes, format, arguments);
    va_end(arguments);
    return text;
}

plot_text plot_clean(const char *foreign, size_t most) {
    plot_text text = {""};
    size_t used = 0;
    for (size_t count = 0; *foreign; count++) {
        uint32_t code;
        size_t length = decode(foreign, &code);
        if (count == most || used + 4 + sizeof ELLIPSIS > sizeof text.bytes) {
            memcpy(text.bytes + used, ELLIPSIS, sizeof ELLIPSIS);
            break;
        }
        if (length && is_printable(code)) {
            memcpy(text.bytes + used, foreign, length);
            used += length;
        } else {
            text.bytes[used++] = '?';
        }
        foreign += length ? length : 1;
    }
    return text;
}

/* From printf's notation, without a sign. */
static plot_text typeset(plot_text plain) {
    char *mark = strchr(plain.bytes, 'e');
    if (!mark) {
        return plain;
    }
    long power = strtol(mark + 1, NULL, 10);
    *mark = '\0';
    bool is_power = strcmp(plain.bytes, "1") == 0;
    return plot_format("%s%s10" PLOT_SUPERSCRIPT "%s%ld" PLOT_PLAIN, is_power ? "" : plain.bytes,
                       is_power ? "" : "×", power < 0 ? "−" : "", labs(power));
}

plot_text plot_number(double value, int digits) {
    return plot_format("%s%s", value < 0 ? "−" : "",
                       typeset(plot_format("%.*g", digits, fabs(value))).bytes);
}

plot_text plot_power(int factor, int power) {
    return typeset(plot_format("%de%d", factor, power));
}

plot_text plot_bound(double value, int side) {
    double rounded = strtod(plot_format("%.*g", BOUND_DIGITS, value).bytes, NULL);
    if (side * (rounded - value) < 0) {
        rounded += side * pow(10, floor(log10(fabs(value))) + 1 - BOUND_DIGITS);
    }
    return plot_number(rounded, BOUND_DIGITS);
}

plot_text plot_degrees(double radians) {
    return plot_format("%s°", plot_number(round(radians / DD_DEGREE * 1e3) / 1e3, 6).bytes);
}

plot_text plot_count(size_t count, const char *noun) {
    plot_text text = plot_format(PLOT_NO_BREAK "%s%s", noun, count == 1 ? "" : "s");
    for (; count >= 1000; count /= 1000) {
        text = plot_format(",%03zu%s", count % 1000, text.bytes);
    }
    return plot_format("%zu%s", count, text.bytes);
}

void plot_write_xml(const char *clean, FILE *file) {
    for (; *clean; clean++) {
        if (strchr("<>&", *clean)) {
            fputs(*clean == '<' ? "&lt;" : *clean == '>' ? "&gt;" : "&amp;", file);
        } else {
            putc(*clean, file);
        }
    }
}
