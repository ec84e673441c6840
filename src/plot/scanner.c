/* A certificate's text as lines, fields and numbers. */
#include "plot/scanner.h"

#include "core/error.h"

#include <errno.h>
#include <float.h>
#include <limits.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#define DIGITS "0123456789"

/* A well-formed number, which may lie beyond the range of doubles. */
typedef struct {
    const char *text;
    int mantissa_length;
    long exponent;
    long magnitude; /* its power of ten, to within one; LONG_MIN for zero */
} numeral;

void plot_scan_describe(plot_scanner *scanner, const char *format, ...) {
    char cause[256];
    va_list arguments;
    va_start(arguments, format);
    /* NOLINTNEXTLINE(clang-analyzer-valist.Uninitialized): started above */
    vsnprintf(cause, sizeof cause, format, arguments);
    va_end(arguments);
    dd_describe(scanner->error, "%.700s:%zu: %s", scanner->name, scanner->line_number, cause);
}

static bool is_readable(plot_scanner *scanner) {
    return !ferror(scanner->file) || plot_scan_fail(scanner, "cannot read: %s", strerror(errno));
}

/* A comment comes back as "#", whatever it holds. */
static bool read_line(plot_scanner *scanner) {
    size_t length = 0;
    int byte;
    scanner->line_number++;
    while ((byte = getc_unlocked(scanner->file)) != '\n') {
        if (byte == EOF) {
            bool is_empty = scanner->line_number == 1 && length == 0;
            return is_readable(scanner) &&
                   plot_scan_fail(scanner,
                                  is_empty ? "the file is empty" : "the certificate is cut short");
        }
        if (length == 1 && scanner->line[0] == '#') {
            continue;
        }
        bool follows_return = length > 0 && scanner->line[length - 1] == '\r';
        if (follows_return || byte > '~' || (byte < ' ' && byte != '\r')) {
            return plot_scan_fail(scanner, "byte 0x%02x has no place in a certificate",
                                  (unsigned)(follows_return ? '\r' : byte));
        }
        if (length >= PLOT_MAX_LINE && byte != '\r') {
            return plot_scan_fail(scanner, "the line is longer than %d characters", PLOT_MAX_LINE);
        }
        scanner->line[length++] = (char)byte;
    }
    if (length > 0 && scanner->line[length - 1] == '\r') {
        length--;
    }
    scanner->line[length] = '\0';
    return true;
}

bool plot_scan_next(plot_scanner *scanner) {
    do {
        if (!read_line(scanner)) {
            return false;
        }
    } while (scanner->line[0] == '#' && scanner->line_number > 1);

    size_t length = strlen(scanner->line);
    if (length > 0 && (scanner->line[0] == ' ' || scanner->line[length - 1] == ' ')) {
        return plot_scan_fail(scanner, "the line starts or ends with a space");
    }
    char *rest = NULL;
    scanner->field_count = 0;
    for (char *field = strtok_r(scanner->line, " ", &rest); field;
         field = strtok_r(NULL, " ", &rest)) {
        if (scanner->field_count < PLOT_MAX_FIELDS) {
            scanner->fields[scanner->field_count] = field;
        }
        scanner->field_count++;
    }
    return scanner->field_count > 0 || plot_scan_fail(scanner, "the line is blank");
}

bool plot_scan_finish(plot_scanner *scanner) {
    scanner->line_number++;
    if (getc_unlocked(scanner->file) != EOF) {
        return plot_scan_fail(scanner, "text follows the 'end' line");
    }
    return is_readable(scanner);
}

bool plot_scan_is(const plot_scanner *scanner, const char *keyword) {
    return strcmp(scanner->fields[0], keyword) == 0;
}

bool plot_scan_expect(plot_scanner *scanner, const char *keyword, size_t count) {
    if (!plot_scan_is(scanner, keyword)) {
        return plot_scan_fail(scanner, "expected '%s', found '%.40s'", keyword, scanner->fields[0]);
    }
    if (scanner->field_count != count + 1) {
        return plot_scan_fail(scanner, "'%s' takes %zu field%s, not %zu", keyword, count,
                              count == 1 ? "" : "s", scanner->field_count - 1);
    }
    return true;
}

static bool parse_numeral(plot_scanner *scanner, size_t field, const char *what,
                          plot_notation notation, numeral *number) {
    const char *text = scanner->fields[field];
    const char *digits = text + (*text == '-' || (*text == '+' && notation == PLOT_DECIMAL));
    const char *point = digits + strspn(digits, DIGITS);
    bool has_point = notation == PLOT_DECIMAL && *point == '.';
    const char *end = has_point ? point + 1 + strspn(point + 1, DIGITS) : point;
    bool is_formed = end - digits > has_point;
    *number = (numeral){.text = text, .mantissa_length = (int)(end - text)};

    const char *rest = end;
    if (notation == PLOT_DECIMAL && (*end == 'e' || *end == 'E')) {
        const char *power = end + 1 + (end[1] == '-' || end[1] == '+');
        rest = power + strspn(power, DIGITS);
        is_formed = is_formed && rest > power;
        number->exponent = strtol(end + 1, NULL, 10);
    }
    if (!is_formed || *rest) {
        return plot_scan_fail(scanner, "%s is not %s: '%.40s'", what,
                              notation == PLOT_INTEGER ? "an integer" : "a number", text);
    }
    if (number->exponent < -PLOT_MAX_EXPONENT || number->exponent > PLOT_MAX_EXPONENT) {
        return plot_scan_fail(scanner, "%s has an exponent beyond %d", what, PLOT_MAX_EXPONENT);
    }
    const char *leading = digits + strspn(digits, "0.");
    number->magnitude = leading < end ? (long)(point - leading) + number->exponent : LONG_MIN;
    return true;
}

static double times_power_of_ten(const numeral *number, long power) {
    if (power == 0) {
        return strtod(number->text, NULL);
    }
    char text[PLOT_MAX_LINE + 32];
    snprintf(text, sizeof text, "%.*se%ld", number->mantissa_length, number->text,
             number->exponent + power);
    return strtod(text, NULL);
}

bool plot_scan_number(plot_scanner *scanner, size_t field, const char *what, plot_notation notation,
                      double least, double most, double *value) {
    numeral number;
    if (!parse_numeral(scanner, field, what, notation, &number)) {
        return false;
    }
    *value = times_power_of_ten(&number, 0);
    /* A number too small for a double must still differ from zero. */
    if (number.magnitude != LONG_MIN && fabs(*value) < DBL_MIN) {
        *value = copysign(DBL_MIN, *value);
    }
    if (*value < least || *value > most) {
        return plot_scan_fail(scanner, "%s is %.40s, which is %s %.15g", what, number.text,
                              *value < least ? "below" : "above", *value < least ? least : most);
    }
    return true;
}

bool plot_scan_count(plot_scanner *scanner, size_t field, const char *what, size_t least,
                     size_t most, size_t *value) {
    double number;
    if (!plot_scan_number(scanner, field, what, PLOT_INTEGER, (double)least, (double)most,
                          &number)) {
        return false;
    }
    *value = (size_t)number;
    return true;
}

bool plot_scan_direction(plot_scanner *scanner, plot_notation notation, dd_vec *direction) {
    numeral numbers[3];
    long largest = LONG_MIN;
    for (size_t i = 0; i < 3; i++) {
        if (!parse_numeral(scanner, i + 1, "a coordinate", notation, &numbers[i])) {
            return false;
        }
        largest = numbers[i].magnitude > largest ? numbers[i].magnitude : largest;
    }
    if (largest == LONG_MIN) {
        return plot_scan_fail(scanner, "the vector is zero");
    }
    /* Only the direction counts, so a vector of any length is brought within range. */
    long power = labs(largest) > 100 ? -largest : 0;
    *direction = dd_unit((dd_vec){times_power_of_ten(&numbers[0], power),
                                  times_power_of_ten(&numbers[1], power),
                                  times_power_of_ten(&numbers[2], power)});
    return true;
}
