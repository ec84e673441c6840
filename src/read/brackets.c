/* Rewrites lists in brackets or braces (JSON, Python, NumPy, Mathematica, MATLAB, C) as rows.
 * Every byte keeps its place, so that messages name the right line. */
#include "read/dialect.h"

#include "read/number.h"

enum { MAX_DEPTH = 16, LONGEST_NAME = 64 };

typedef struct {
    char bracket;
    const char *at;
    bool wraps_scalar; /* np.float64(0.5) */
    bool kept;         /* part of a cell, as in sqrt(2), p[0] or an accountant's (0.5) */
} group;

typedef struct {
    char *start;
    group open[MAX_DEPTH];
    size_t depth;
    bool is_document; /* a JSON object with lists of lists among its members */
} rewriter;

static bool is_opener(char c) {
    return c == '(' || c == '[' || c == '{';
}

static bool is_closer(char c) {
    return c == ')' || c == ']' || c == '}';
}

static bool is_name_character(char c) {
    return dd_is_letter(c) || dd_is_digit(c) || c == '_' || c == '.';
}

static const char *skip_space(const char *at) {
    return at + strspn(at, " \t\n");
}

static bool starts_number(const char *at) {
    at += *at == '-' || *at == '+';
    return dd_is_digit(at[*at == '.']);
}

/* Whether the last row closes a list. R's row label "[6,]" and a name "Io (moon)" do not. */
static bool ends_in_list(dd_span text) {
    while (text.at < text.end) {
        dd_span line = dd_span_trim(dd_take_last_line(&text));
        if (line.at == line.end || dd_starts_comment(line) || dd_span_starts_with(line, "```") ||
            dd_span_starts_with(line, "(*") || dd_span_starts_with(line, "/*")) {
            continue;
        }
        char before = '0';
        bool quoted = false;
        for (const char *c = line.at; c < line.end; c++) {
            quoted ^= *c == '"';
            if (!quoted && is_closer(*c) &&
                (dd_is_one_of(before, "0123456789.`f\"'") || *c == '}' ||
                 (before == ';' && *c == ']'))) {
                return true;
            }
            before = (char)(dd_is_blank(*c) ? before : *c);
        }
        return false;
    }
    return false;
}

/* Whether some bracket opens on another, on a key, or on two numbers. */
static bool has_list(const char *text) {
    for (const char *at = text; (at = strpbrk(at, "([{")) != NULL;) {
        at = skip_space(at + 1);
        if (is_opener(*at) || *at == '"' || *at == '\'' || strncmp(at, "np.", 3) == 0) {
            return true;
        }
        const char *after = at + strspn(at, "0123456789+-.eEdDf`*^");
        if (starts_number(at) && starts_number(after + strspn(after, " \t\n,;"))) {
            return true;
        }
    }
    return false;
}

static void blank(char *from, const char *to) {
    for (; from < to; from++) {
        *from = (char)(*from == '\n' || *from == DD_SOFT_LINE_END ? DD_SOFT_LINE_END : ' ');
    }
}

static bool names_constructor(dd_span name) {
    return dd_span_is(name, "array np.array numpy.array np.asarray tensor torch.tensor matrix list "
                            "c rbind point point3 point3d vec vec3 vec3d vec3f glm.vec3 vector "
                            "vector3 vector3d vector3f float3 double3");
}

static bool names_scalar_type(dd_span name) {
    return dd_span_is(name, "np.float64 np.float32 np.int64 np.int32");
}

static void open_group(rewriter *state, char *at) {
    char *name = at;
    while (name > state->start && at - name < LONGEST_NAME && is_name_character(name[-1])) {
        name--;
    }
    dd_span callee = {name, at};
    const char *stop = at + 1 + strcspn(at + 1, "()[]{};\n");
    bool is_simple = is_closer(*stop) || (*stop == ';' && *at != '[');
    group *opened = &state->open[state->depth++];
    *opened = (group){*at, at, .wraps_scalar = *at == '(' && names_scalar_type(callee)};
    if (!opened->wraps_scalar && !(*at == '(' && names_constructor(callee))) {
        bool is_lone = *at == '(' && *stop == ')' && at + 1 + strcspn(at + 1, ",; \t)") == stop;
        opened->kept = name < at || is_lone || (at > state->start && at[-1] == ']');
    }
    if (!opened->kept) {
        blank(name, at);
        /* What stands before a list of lists or a matrix is its title; before a row, its label. */
        bool holds_rows = is_opener(*skip_space(at + 1)) || (state->depth == 1 && !is_simple);
        *at = holds_rows ? DD_ROW_END : ' ';
    }
}

static bool close_group(rewriter *state, char *at) {
    if (state->depth == 0) {
        return true; /* a label such as "1)" */
    }
    group closed = state->open[--state->depth];
    if (*at != (closed.bracket == '(' ? ')' : closed.bracket == '[' ? ']' : '}')) {
        return false;
    }
    if (!closed.kept) {
        const char *next = at + 1 + strspn(at + 1, " \t,;");
        bool ends_row = state->depth ? !starts_number(next) : is_opener(*next);
        *at = ends_row && !closed.wraps_scalar ? DD_ROW_END : ' ';
    }
    return true;
}

/* Returns the last byte of the string, or of the whole member if that only describes the data. */
static char *pass_string(const rewriter *state, char *at) {
    char *close = at + 1 + strcspn(at + 1, "\"\n");
    if (*close != '"') {
        return at;
    }
    const char *colon = skip_space(close + 1);
    if (!state->is_document || state->depth != 1 || *colon != ':') {
        return close;
    }
    const char *value = skip_space(colon + 1);
    if (is_opener(*value)) {
        return close;
    }
    const char *end = value + (*value == '"' ? 1 + strcspn(value + 1, "\"\n") : 0);
    end += strcspn(end, ",}\n");
    blank(at, end);
    return at;
}

/* Returns the last byte of a comment or of NumPy's dtype at `at`, or NULL if there is none. */
static char *pass_remark(const rewriter *state, char *at, const char *end) {
    if (at > state->start && is_name_character(at[-1])) {
        return NULL;
    }
    char *stop = NULL;
    if ((*at == '(' || *at == '/') && at[1] == '*') {
        stop = strstr(at + 2, *at == '(' ? "*)" : "*/");
        stop = stop ? stop + 2 : at + strlen(at);
        if (!*stop && stop[-2] != '*') { /* never closed: leave the rest to be refused */
            return stop - 1;
        }
    } else if (*at == 'd' && state->depth && strncmp(at, "dtype=", 6) == 0) {
        stop = at + strcspn(at, ",)\n");
    } else if (dd_starts_comment((dd_span){at, end})) {
        stop = at + strcspn(at, "\n");
        if (state->depth == 0) { /* it may be the header */
            return stop - 1;
        }
    }
    if (stop) {
        blank(at, stop);
    }
    return stop ? stop - 1 : NULL;
}

static bool is_document(const char *text) {
    if (*skip_space(text) != '{') {
        return false;
    }
    for (const char *at = text; (at = strchr(at, '[')) != NULL; at++) {
        if (is_opener(*skip_space(at + 1))) {
            return true;
        }
    }
    return false;
}

dd_status dd_flatten_brackets(dd_reader *reader, bool *flattened) {
    dd_span text = dd_whole_input(reader);
    *flattened = has_list(reader->bytes) && ends_in_list(text);
    if (!*flattened) {
        return DD_OK;
    }
    rewriter state = {.start = reader->bytes, .is_document = is_document(reader->bytes)};
    for (char *at = reader->bytes; at < text.end; at++) {
        char *remark_end = pass_remark(&state, at, text.end);
        if (remark_end) {
            at = remark_end;
        } else if (*at == '"') {
            at = pass_string(&state, at);
        } else if (is_opener(*at)) {
            if (state.depth == MAX_DEPTH) {
                return dd_refuse(reader, at, "brackets are nested more than %d deep", MAX_DEPTH);
            }
            open_group(&state, at);
        } else if (is_closer(*at)) {
            if (!close_group(&state, at)) {
                return dd_refuse(reader, at, "this '%c' closes another kind of bracket", *at);
            }
        } else if (*at == ';' && state.depth && state.open[state.depth - 1].bracket == '[') {
            *at = DD_ROW_END;
        } else if (*at == ';' && state.depth == 0) {
            *at = ' ';
        } else if (*at == '\n' && state.depth &&
                   (state.depth > 1 || state.open[0].bracket == '(')) {
            *at = DD_SOFT_LINE_END;
        }
    }
    if (state.depth) {
        const group *unclosed = &state.open[state.depth - 1];
        return dd_refuse(reader, unclosed->at, "this '%c' is never closed; is the file cut short?",
                         unclosed->bracket);
    }
    return DD_OK;
}
