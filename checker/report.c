/* Section 12: a verdict, in words or as JSON. Of a certificate's text, only numbers are shown. */
#include "ddcheck.h"

enum { DECIMALS = 18 };
typedef enum { DOWN, UP } Rounding;

static void print_decimal(FILE *out, mpq_srcptr value, Rounding way) {
    mpz_t scale, whole, part;
    mpz_inits(scale, whole, part, NULL);
    mpz_ui_pow_ui(scale, 10, DECIMALS);
    mpz_mul(whole, mpq_numref(value), scale);
    (way == UP ? mpz_cdiv_q : mpz_fdiv_q)(whole, whole, mpq_denref(value));
    const char *sign = mpz_sgn(whole) < 0 ? "-" : "";
    mpz_abs(whole, whole);
    mpz_tdiv_qr(whole, part, whole, scale);
    int decimals = DECIMALS;
    for (; decimals > 0 && mpz_divisible_ui_p(part, 10); decimals--)
        mpz_divexact_ui(part, part, 10);
    gmp_fprintf(out, decimals ? "%s%Zd.%0*Zd" : "%s%Zd", sign, whole, decimals, part);
    mpz_clears(scale, whole, part, NULL);
}

/* Prints a pattern in which each of these characters stands for a value:
 *   $  the next of `fields`, as the certificate has it
 *   v  after %, the next rational rounded down     ^  after %, rounded up */
static void print(FILE *out, const char *pattern, const char *fields, const mpq_srcptr *values) {
    for (; *pattern; pattern++) {
        if (*pattern == '$') {
            size_t length = strcspn(fields, " \n");
            fwrite(fields, 1, length, out);
            fields += length + 1;
        } else if (*pattern == '%') {
            print_decimal(out, *values++, *++pattern == '^' ? UP : DOWN);
        } else {
            fputc(*pattern, out);
        }
    }
}

static void print_set(FILE *out, const Check *check) {
    const Certificate *certificate = &check->certificate;
    fprintf(out, check->t == 1 ? "this %u point" : "these %u points", check->t);
    if (certificate->set != LISTED_POINTS)
        fprintf(out, " (Polar Coordinates, n = %u, twist %s)", certificate->size,
                twist_names[certificate->set]);
}

/* The slice is rounded inward, so that the statement stays true. */
static void print_shard(FILE *out, const Check *check) {
    const Certificate *certificate = &check->certificate;
    fprintf(out, "shard %u of %u only: the directed discrepancy of ", certificate->shard,
            certificate->shards);
    print_set(out, check);
    mpq_srcptr values[] = {check->upper, check->box[0], check->box[1], check->box[2],
                           check->box[3]};
    print(out,
          certificate->set == TWIST_ANY
              ? " is at most %^ for every twist, on the slice of latitudes %^ to %v degrees"
              : " is at most %^ on the slice of latitudes %^ to %v and azimuths %^ to %v degrees",
          "", values);
}

static void print_theorem(FILE *out, const Check *check) {
    static const char *const statements[CLAIMS][2] = {
        [NORTH_MAX] = {"is attained at the North Pole: %v <= Dis <= %^",
                       "is attained at the North Pole for every twist: %v <= Dis <= %^"},
        [NOT_NORTH_MAX] = {"is not attained at the North Pole: Dis >= %v",
                           "is not attained at the North Pole for some twist: Dis >= %v"},
        [RANGE] = {"satisfies %v <= Dis <= %^",
                   "satisfies %v <= Dis for some twist, and Dis <= %^ for every twist"},
        [AT_MOST] = {"satisfies Dis <= %^", "satisfies Dis <= %^ for every twist"},
        [ABOVE] = {"satisfies Dis >= %v, and so Dis > %v",
                   "satisfies Dis >= %v, and so Dis > %v, for some twist"},
        [AT_LEAST] = {"satisfies Dis >= %v", "satisfies Dis >= %v for some twist"}};
    const Certificate *certificate = &check->certificate;
    bool any = certificate->set == TWIST_ANY;
    if (certificate->shards) {
        print_shard(out, check);
        return;
    }
    fputs(certificate->line[REGION] ? "the largest directed discrepancy of "
                                    : "the cap discrepancy of ",
          out);
    print_set(out, check);
    if (certificate->line[REGION])
        print(out, " in the region of latitudes $ to $ and azimuths $ to $ degrees",
              certificate_fields(certificate, REGION), NULL);
    fputc(' ', out);
    mpq_srcptr values[] = {check->lower, check->upper};
    print(out, statements[certificate->claim][any], "", values + (certificate->claim == AT_MOST));
    if (certificate->line[WITNESS])
        print(out,
              any ? "; for some twist the cap about ($, $, $) of height $ holds at least $ points"
                  : "; the cap about ($, $, $) of height $ holds at least $ points",
              certificate_fields(certificate, WITNESS), NULL);
}

/* The length of the UTF-8 sequence at `text`, or 1 if there is none; `code` is its value. */
static int decode(const unsigned char *text, unsigned long *code) {
    int length = *text >= 0xf0 ? 4 : *text >= 0xe0 ? 3 : *text >= 0xc2 ? 2 : 1, i = 1;
    unsigned long value = *text & (0x7fU >> length);
    for (; i < length && (text[i] & 0xc0) == 0x80; i++)
        value = value << 6 | (text[i] & 0x3fU);
    bool valid = i == length && value >= 0x80 && value <= 0x10ffff && value >> 11 != 0x1b;
    *code = valid ? value : *text;
    return valid ? length : 1;
}

/* A JSON string in printable ASCII, in which the word VERIFIED cannot appear. */
void report_name(FILE *out, const char *name) {
    fputc('"', out);
    while (*name) {
        bool forged = strncmp(name, "VERIFIED", strlen("VERIFIED")) == 0;
        unsigned long code = 0;
        name += decode((const unsigned char *)name, &code);
        if (code > 0xffff)
            fprintf(out, "\\u%04lx\\u%04lx", 0xd7c0 + (code >> 10), 0xdc00 + (code & 0x3ff));
        else if (code < ' ' || code > '~' || code == '"' || code == '\\' || forged)
            fprintf(out, "\\u%04lx", code);
        else
            fputc((int)code, out);
    }
    fputc('"', out);
}

static void finish_line(FILE *out, const char *name, bool json) {
    if (name) {
        fputs(json ? ", \"file\": " : " (file ", out);
        report_name(out, name);
    }
    fputs(json ? (name ? "}\n" : ", \"file\": null}\n") : (name ? ")\n" : "\n"), out);
}

static void print_members(FILE *out, const Check *check) {
    const Certificate *certificate = &check->certificate;
    Claim claim = certificate->claim;
    fprintf(out, "\"claim\": \"%s\", \"set\": ", claim_names[claim]);
    if (certificate->set == LISTED_POINTS)
        fprintf(out, "\"points %u\"", certificate->size);
    else
        fprintf(out, "\"pc %u %s\"", certificate->size, twist_names[certificate->set]);
    print(out,
          certificate->line[REGION] ? ", \"region\": [\"$\", \"$\", \"$\", \"$\"]"
                                    : ", \"region\": null",
          certificate_fields(certificate, REGION), NULL);
    if (certificate->shards)
        fprintf(out, ", \"shard\": [%u, %u]", certificate->shard, certificate->shards);
    else
        fputs(", \"shard\": null", out);
    fprintf(out, ", \"points\": %u, \"entries\": %zu", check->t, certificate->entries);
    bool lower = !certificate->shards && claim != AT_MOST;
    bool upper = !certificate->shards && certificate_covers(certificate);
    mpq_srcptr values[] = {check->lower, check->upper};
    print(out, lower ? ", \"lower\": \"%v\"" : ", \"lower\": null", "", values);
    print(out, upper ? ", \"upper\": \"%^\"" : ", \"upper\": null", "", values + 1);
}

void report_verified(FILE *out, const Check *check, const char *name, bool json) {
    fputs(json ? "{\"verified\": true, " : "VERIFIED: ", out);
    if (json) {
        print_members(out, check);
        fputs(", \"theorem\": \"", out);
    }
    print_theorem(out, check);
    fputs(json ? "\"" : "", out);
    finish_line(out, name, json);
}

void report_rejected(FILE *out, const Rejection *rejection, const char *name, bool json) {
    fputs(json ? "{\"verified\": false, \"line\": " : "REJECTED: ", out);
    if (rejection->line)
        fprintf(out, json ? "%zu" : "line %zu: ", rejection->line);
    else
        fputs(json ? "null" : "", out);
    fprintf(out, json ? ", \"reason\": \"%s\"" : "%s", rejection->reason);
    finish_line(out, name, json);
}
