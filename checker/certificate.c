/* Section 2: the grammar. Reads a whole certificate and keeps its text. */
#include "ddcheck.h"

const char *const twist_names[] = {"paper", "none", "any"};
const char *const claim_names[] = {"north-max", "not-north-max", "range",
                                   "at-most",   "above",         "at-least"};

/* Each field is an integer (i), a number (n) or a word (w). `set pc` has a word more. */
static const struct {
    const char *name, *fields;
} keywords[] = {{"ddcert", "i"},      {"set", "wi"},      {"point", "nnn"}, {"claim", "w"},
                {"region", "nnnn"},   {"shard", "ii"},    {"bound", "n"},   {"pole", "n"},
                {"witness", "iiini"}, {"ball", "iiinin"}, {"end", "i"}};

static const struct {
    unsigned needs, may_have;
} claims[CLAIMS] = {[NORTH_MAX] = {1 << BOUND | 1 << POLE, 1 << SHARD | 1 << BALL},
                    [NOT_NORTH_MAX] = {1 << WITNESS, 0},
                    [RANGE] = {1 << BOUND | 1 << WITNESS, 1 << REGION | 1 << BALL},
                    [AT_MOST] = {1 << BOUND, 1 << REGION | 1 << SHARD | 1 << BALL},
                    [ABOVE] = {1 << BOUND | 1 << WITNESS, 1 << REGION},
                    [AT_LEAST] = {1 << WITNESS, 1 << REGION}};

typedef struct {
    Certificate *certificate;
    Rejection *rejection;
    Lines lines;
    size_t size, capacity, lines_kept;
} Reader;

size_t name_index(const char *name, const char *const *names, size_t count) {
    size_t index = 0;
    while (index < count && strcmp(name, names[index]) != 0)
        index++;
    return index;
}

/* If memory runs out the text is dropped but reading goes on, so that a limit is still named. */
static void keep_byte(Reader *reader, char byte) {
    char **text = &reader->certificate->text;
    if (*text && reader->size == reader->capacity) {
        char *larger = reader->size < SIZE_MAX / 2 ? realloc(*text, reader->capacity *= 2) : NULL;
        if (!larger)
            free(*text);
        *text = larger;
    }
    if (*text)
        (*text)[reader->size++] = byte;
}

static bool at(const Reader *reader, Keyword keyword) {
    return strcmp(reader->lines.field[0], keywords[keyword].name) == 0;
}

static bool next(Reader *reader) {
    return lines_next(&reader->lines, reader->rejection);
}

/* Checks that the current line has this keyword and its fields, and keeps it. */
static bool take(Reader *reader, Keyword keyword) {
    const Lines *lines = &reader->lines;
    Certificate *certificate = reader->certificate;
    const char *name = keywords[keyword].name, *fields = keywords[keyword].fields;
    if (!at(reader, keyword))
        return reject(reader->rejection, lines->number, "expected the line '%s'", name);
    if (keyword == SET && lines->fields > 1 && strcmp(lines->field[1], "pc") == 0)
        fields = "wiw";
    size_t count = strlen(fields);
    if (lines->fields != count + 1)
        return reject(reader->rejection, lines->number, "'%s' has %zu fields, but takes %zu", name,
                      lines->fields - 1, count);

    while (++reader->lines_kept < lines->number)
        keep_byte(reader, '\n');
    if (!certificate->line[keyword]) {
        certificate->line[keyword] = lines->number;
        certificate->start[keyword] = reader->size;
    }
    for (size_t i = 0; i < count; i++) {
        const char *field = lines->field[i + 1];
        const char *fault = fields[i] == 'w' ? NULL : number_fault(field, fields[i] == 'i');
        if (fault)
            return reject(reader->rejection, lines->number, "field %zu of '%s' %s", i + 1, name,
                          fault);
        while (*field)
            keep_byte(reader, *field++);
        keep_byte(reader, i + 1 < count ? ' ' : '\n');
    }
    return true;
}

/* Reads a field of the current line that must lie between 1 and a limit. */
static bool take_count(Reader *reader, size_t field, const char *name, int limit, uint32_t *count) {
    int64_t value = number_count(reader->lines.field[field]);
    if (value < 1)
        return reject(reader->rejection, reader->lines.number, "%s must be at least 1", name);
    if (value > limit)
        return reject(reader->rejection, reader->lines.number, "%s is past the limit of %d", name,
                      limit);
    *count = (uint32_t)value;
    return true;
}

static bool read_set(Reader *reader) {
    Certificate *certificate = reader->certificate;
    const Lines *lines = &reader->lines;
    if (!next(reader) || !take(reader, SET))
        return false;
    if (strcmp(lines->field[1], "pc") == 0) {
        certificate->set = (SetKind)name_index(lines->field[3], twist_names, LISTED_POINTS);
        if (certificate->set == LISTED_POINTS)
            return reject(reader->rejection, lines->number, "the twist is not paper, none or any");
        return take_count(reader, 2, "N", MAX_RINGS, &certificate->size);
    }
    if (strcmp(lines->field[1], "points") != 0)
        return reject(reader->rejection, lines->number, "the set is not pc or points");
    certificate->set = LISTED_POINTS;
    if (!take_count(reader, 2, "T", MAX_POINTS, &certificate->size))
        return false;
    for (uint32_t i = 0; i < certificate->size; i++)
        if (!next(reader) || !take(reader, POINT))
            return false;
    return true;
}

/* Reads the claim and the lines that it takes, and stops at the first entry or at `end`. */
static bool read_claim(Reader *reader) {
    Certificate *certificate = reader->certificate;
    const Lines *lines = &reader->lines;
    if (!next(reader) || !take(reader, CLAIM))
        return false;
    Claim claim = certificate->claim = (Claim)name_index(lines->field[1], claim_names, CLAIMS);
    if (claim == CLAIMS)
        return reject(reader->rejection, lines->number, "the claim is unknown");
    if (claim <= NOT_NORTH_MAX && certificate->set == LISTED_POINTS)
        return reject(reader->rejection, lines->number, "this claim needs 'set pc'");
    if (!next(reader))
        return false;

    for (Keyword keyword = REGION; keyword <= BALL; keyword++) {
        bool needed = claims[claim].needs >> keyword & 1;
        if (!needed && !at(reader, keyword))
            continue;
        if (!needed && !(claims[claim].may_have >> keyword & 1))
            return reject(reader->rejection, lines->number, "claim %s takes no line '%s'",
                          claim_names[claim], keywords[keyword].name);
        if (keyword == BALL)
            break;
        if (!take(reader, keyword))
            return false;
        if (keyword == SHARD &&
            !(take_count(reader, 2, "the number of shards", MAX_SHARDS, &certificate->shards) &&
              take_count(reader, 1, "the shard", (int)certificate->shards, &certificate->shard)))
            return false;
        if (!next(reader))
            return false;
    }
    return true;
}

static bool read_entries(Reader *reader) {
    Certificate *certificate = reader->certificate;
    const Lines *lines = &reader->lines;
    while (at(reader, BALL)) {
        if (++certificate->entries > MAX_ENTRIES)
            return reject(reader->rejection, lines->number, "past the limit of %d entries",
                          MAX_ENTRIES);
        if (!take(reader, BALL) || !next(reader))
            return false;
    }
    if (!take(reader, END))
        return false;
    if (number_count(lines->field[1]) != (int64_t)certificate->entries)
        return reject(reader->rejection, lines->number, "the count is not the %zu entries read",
                      certificate->entries);
    if (getc(lines->file) != EOF)
        return reject(reader->rejection, lines->number + 1, "text follows the line 'end'");
    return true;
}

static bool read_region(Certificate *certificate, Rejection *rejection) {
    mpq_t *region = certificate->region, width;
    size_t line = certificate->line[REGION];
    if (certificate->set == TWIST_ANY)
        return reject(rejection, line, "twist any takes no region");
    number_read(region[3], vector_read(region, certificate_fields(certificate, REGION)));
    if (mpq_cmp_si(region[0], -90, 1) < 0 || mpq_cmp(region[0], region[1]) >= 0 ||
        mpq_cmp_si(region[1], 90, 1) > 0)
        return reject(rejection, line, "the region's latitudes must rise, within -90 to 90");
    if (mpq_cmp_si(region[2], -360, 1) < 0 || mpq_cmp_si(region[2], 360, 1) > 0)
        return reject(rejection, line, "the region's first azimuth must be within -360 to 360");
    mpq_init(width);
    mpq_sub(width, region[3], region[2]);
    bool rises = mpq_sgn(width) > 0 && mpq_cmp_si(width, 360, 1) <= 0;
    mpq_clear(width);
    return rises || reject(rejection, line, "the region's azimuths must rise, by at most 360");
}

static const char **index_lines(const Certificate *certificate, Keyword keyword, size_t count) {
    const char **lines = allocate(count, sizeof *lines);
    const char *text = certificate_fields(certificate, keyword);
    for (size_t i = 0; i < count; i++) {
        lines[i] = text + strspn(text, "\n");
        text = strchr(lines[i], '\n');
    }
    return lines;
}

bool certificate_read(Certificate *certificate, FILE *file, Rejection *rejection) {
    Reader reader = {certificate, rejection, .lines.file = file, .capacity = MAX_LINE_BYTES};
    *certificate = (Certificate){.text = allocate(reader.capacity, 1)};
    mpq_inits(FOUR(certificate->region), certificate->bound, certificate->pole, NULL);
    if (!next(&reader) || !take(&reader, DDCERT))
        return false;
    if (number_count(reader.lines.field[1]) != 1)
        return reject(rejection, 1, "the version is not 1");
    if (!read_set(&reader) || !read_claim(&reader) || !read_entries(&reader))
        return false;
    keep_byte(&reader, '\0');
    if (!certificate->text)
        fatal("out of memory");

    if (certificate->set == LISTED_POINTS)
        certificate->points = index_lines(certificate, POINT, certificate->size);
    certificate->balls = index_lines(certificate, BALL, certificate->entries);
    if (certificate->line[BOUND])
        number_read(certificate->bound, certificate_fields(certificate, BOUND));
    if (certificate->line[POLE])
        number_read(certificate->pole, certificate_fields(certificate, POLE));
    return !certificate->line[REGION] || read_region(certificate, rejection);
}

void certificate_clear(Certificate *certificate) {
    mpq_clears(FOUR(certificate->region), certificate->bound, certificate->pole, NULL);
    free(certificate->text);
    free(certificate->points);
    free(certificate->balls);
}

const char *certificate_fields(const Certificate *certificate, Keyword keyword) {
    return certificate->line[keyword] ? certificate->text + certificate->start[keyword] : "\n";
}

size_t certificate_line(const Certificate *certificate, const char *place) {
    size_t line = 1;
    for (const char *text = certificate->text; text < place; text++)
        line += *text == '\n';
    return line;
}

bool certificate_covers(const Certificate *certificate) {
    return claims[certificate->claim].may_have >> BALL & 1;
}
