/* Section 3: vectors and angles as intervals, and their fine and coarse integer forms. */
#include "ddcheck.h"

const char *vector_read(mpq_t *exact, const char *text) {
    for (int k = 0; k < 3; k++)
        text = number_read(exact[k], text);
    return text;
}

const char *vector_fault(mpq_t *exact, bool meridian) {
    if (mpq_sgn(exact[0]) == 0 && mpq_sgn(exact[1]) == 0 && mpq_sgn(exact[2]) == 0)
        return "the vector is zero";
    if (meridian && (mpq_sgn(exact[0]) < 0 || mpq_sgn(exact[1]) != 0 || mpq_sgn(exact[2]) < 0))
        return "twist any needs A >= 0, B = 0 and C >= 0";
    return NULL;
}

Vector vector_unit(mpq_t *exact) {
    Vector v = {{iv_rational(exact[0]), iv_rational(exact[1]), iv_rational(exact[2])}};
    Interval length = iv_sqrt(
        iv_add(iv_add(iv_mul(v.x[0], v.x[0]), iv_mul(v.x[1], v.x[1])), iv_mul(v.x[2], v.x[2])));
    for (int k = 0; k < 3; k++)
        v.x[k] = iv_div(v.x[k], length);
    return v;
}

Fine vector_fine(const Vector *unit) {
    Fine fine;
    for (int k = 0; k < 3; k++) {
        fine.lo[k] = iv_floor(unit->x[k], FINE);
        int64_t width = iv_ceil(unit->x[k], FINE) - fine.lo[k];
        if (width > UINT8_MAX)
            fatal("an enclosure is too wide");
        fine.width[k] = (uint8_t)width;
    }
    return fine;
}

/* Rounds to nearest, so the error is at most 1/2 + 255 / 2^30 < 9/16. */
Coarse vector_coarse(Fine fine) {
    const int64_t unit = INT64_C(1) << (FINE - COARSE);
    Coarse coarse;
    for (int k = 0; k < 3; k++)
        coarse.x[k] = (int32_t)((fine.lo[k] + (fine.lo[k] < 0 ? -unit : unit) / 2) / unit);
    return coarse;
}

Interval vector_project(const Fine *point, const Vector *direction) {
    Interval term[3];
    for (int k = 0; k < 3; k++)
        term[k] =
            iv_mul(iv_span(point->lo[k], point->lo[k] + point->width[k], -FINE), direction->x[k]);
    return iv_add(iv_add(term[0], term[1]), term[2]);
}

Angle angle_of_turn(Interval part, unsigned long turn) {
    return (Angle){iv_cos(part, turn), iv_sin(part, turn)};
}

Angle angle_of_chord(Interval chord) {
    Interval one = iv_int(1), square = iv_mul(chord, chord);
    return (Angle){iv_sub(one, iv_scale(square, -1)),
                   iv_mul(chord, iv_sqrt(iv_sub(one, iv_scale(square, -2))))};
}
