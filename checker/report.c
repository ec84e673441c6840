/* Section 12: a verdict, in words or as JSON. Of a certificate's text, only numbers are shown. */
#include "ddcheck.h"

enum { DECIMALS = 18 };

static void print_decimal(FILE *out, mpq_srcptr value, bool up) {
    mpz_t scale, whole, part;
    mpz_inits(scale, whole, part, NULL);
    mpz_ui_pow_ui(scale, 10, DECIMALS);
    mpz_mul(whole, mpq_numref(value), scale);
    (up ? mpz_cdiv_q : mpz_fdiv_q)(whole, whole, mpq_denref(value));
    const char *sign = mpz_sgn(whole) < 0 ? "-" : "";
    mpz_abs(whole, whole);
    mpz_tdiv_qr(whole, part, whole, scale);
    int decimals = DECIMALS;
    for (; decimals > 0 && mpz_divisible_ui_p(part, 10); decimals--)
        mpz_divexact_ui(part, part, 10);
    gmp_fprintf(out, decimals ? "%s%Zd.%0*Zd" : "%s%Zd", sign, whole, decimals, part);
    mpz_clears(scale, whole, part, NULL);
}

/* Prints a pattern, in which $ is the next field of the region or witness as the file has it, and
 *   %t  is t            %n  N or T          %w  the twist     %i, %s  the shard, and how many
 *   %l, %u  the bounds, rounded outward     %d  D, rounded down
 *   %0 to %3  the domain's latitudes and azimuths, rounded inward */
static void print(FILE *out, const Check *check, Keyword keyword, const char *pattern) {
    const Certificate *certificate = &check->certificate;
    const char *fields = certificate_fields(certificate, keyword);
    for (; *pattern; pattern++) {
        int key = *pattern == '%' ? *++pattern : 0;
        if (*pattern == '$')
            fields += fwrite(fields, 1, strcspn(fields, " \n"), out) + 1;
        else if (key == 0)
            fputc(*pattern, out);
        else if (key == 't' || key == 'n')
            fprintf(out, "%u", key == 't' ? check->t : certificate->size);
        else if (key == 'i' || key == 's')
            fprintf(out, "%u", key == 'i' ? certificate->shard : certificate->shards);
        else if (key == 'w')
            fputs(twist_names[certificate->set], out);
        else if (key == 'l' || key == 'd')
            print_decimal(out, key == 'l' ? check->lower : certificate->bound, false);
        else
            print_decimal(out, key == 'u' ? check->upper : check->box[key - '0'],
                          key == 'u' || key == '0' || key == '2');
    }
}

/* What each claim, and last a lone shard, says of one set and of twist any. */
static const char *const statements[CLAIMS + 1][2] = {
    {" is attained at the North Pole: %l <= Dis <= %u",
     " is attained at the North Pole for every twist: %l <= Dis <= %u"},
    {" is not attained at the North Pole: Dis >= %l",
     " is not attained at the North Pole for some twist: Dis >= %l"},
    {" satisfies %l <= Dis <= %u",
     " satisfies %l <= Dis for some twist, Dis <= %u for every twist"},
    {" satisfies Dis <= %u", " satisfies Dis <= %u for every twist"},
    {" satisfies Dis > %d, as Dis >= %l", " satisfies Dis > %d, as Dis >= %l, for some twist"},
    {" satisfies Dis >= %l", " satisfies Dis >= %l for some twist"},
    {" on the slice of latitudes %0 to %1 and azimuths %2 to %3 degrees is at most %u",
     " on the slice of latitudes %0 to %1 degrees is at most %u for every twist"}};

static void print_theorem(FILE *out, const Check *check) {
    const Certificate *certificate = &check->certificate;
    bool lone = certificate->shards != 0, region = certificate->line[REGION] && !lone;
    print(out, check, SET, lone ? "shard %i of %s only: the " : "the ");
    fputs(lone || region ? "largest directed discrepancy" : "cap discrepancy", out);
    print(out, check, SET, check->t == 1 ? " of this point" : " of these %t points");
    if (certificate->set != LISTED_POINTS)
        print(out, check, SET, " (Polar Coordinates, n = %n, twist %w)");
    if (region)
        print(out, check, REGION, " in the region of latitudes $ to $ and azimuths $ to $ degrees");
    bool any = certificate->set == TWIST_ANY;
    print(out, check, SET, statements[lone ? CLAIMS : certificate->claim][any]);
    if (certificate->line[WITNESS])
        print(out, check, WITNESS, "; the cap about ($, $, $) of height $ holds at least $ points");
    fputs(certificate->line[WITNESS] && any ? " for some twist" : "", out);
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
    bool lone = certificate->shards != 0, region = certificate->line[REGION] != 0;
    bool lower = !lone && certificate->claim != AT_MOST;
    bool upper = !lone && certificate_covers(certificate);
    fprintf(out, "\"claim\": \"%s\", \"set\": ", claim_names[certificate->claim]);
    print(out, check, SET, certificate->set == LISTED_POINTS ? "\"points %n\"" : "\"pc %n %w\"");
    fputs(", \"region\": ", out);
    print(out, check, REGION, region ? "[\"$\", \"$\", \"$\", \"$\"]" : "null");
    print(out, check, SET, lone ? ", \"shard\": [%i, %s]" : ", \"shard\": null");
    fprintf(out, ", \"points\": %u, \"entries\": %zu", check->t, certificate->entries);
    print(out, check, SET, lower ? ", \"lower\": \"%l\"" : ", \"lower\": null");
    print(out, check, SET, upper ? ", \"upper\": \"%u\"" : ", \"upper\": null");
    fputs(", \"theorem\": \"", out);
}

void report_verified(FILE *out, const Check *check, const char *name, bool json) {
    fputs(json ? "{\"verified\": true, " : "VERIFIED: ", out);
    if (json)
        print_members(out, check);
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
