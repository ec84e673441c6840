/* Section 2: lines and their fields. */
#include "ddcheck.h"

/* Reads a line into lines->text, without its end. */
static bool read_line(Lines *lines, size_t *length, Rejection *rejection) {
    if (++lines->number > MAX_LINES)
        return reject(rejection, lines->number, "past the limit of %d lines", MAX_LINES);
    size_t size = 0;
    int byte = 0;
    while (size < sizeof lines->text && (byte = getc_unlocked(lines->file)) != '\n') {
        if (byte == EOF)
            return reject(rejection, lines->number,
                          size ? "the file ends within this line" : "the file ends too early");
        lines->text[size++] = (char)byte;
    }
    size -= size > 0 && lines->text[size - 1] == '\r';
    if (size > MAX_LINE_BYTES)
        return reject(rejection, lines->number, "past the limit of %d bytes in a line",
                      MAX_LINE_BYTES);
    lines->text[size] = '\0';
    *length = size;
    return true;
}

/* Moves to the next line that is not a comment, and splits it. */
bool lines_next(Lines *lines, Rejection *rejection) {
    char *text = lines->text;
    size_t length = 0;
    do {
        if (!read_line(lines, &length, rejection))
            return false;
    } while (text[0] == '#' && lines->number > 1);

    if (length == 0)
        return reject(rejection, lines->number, "the line is blank");
    if (text[0] == ' ' || text[length - 1] == ' ')
        return reject(rejection, lines->number, "the line begins or ends with a space");
    lines->fields = 0;
    for (size_t i = 0; i < length; i++) {
        if (text[i] < ' ' || text[i] > '~')
            return reject(rejection, lines->number, "byte %zu is not printable ASCII", i + 1);
        if (text[i] == ' ')
            text[i] = '\0';
        else if ((i == 0 || text[i - 1] == '\0') && lines->fields++ < MAX_FIELDS)
            lines->field[lines->fields - 1] = text + i;
    }
    return true;
}
