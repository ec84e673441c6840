/* Binary numbers. */
#include "read/scalar.h"

#include <math.h>
#include <stdint.h>

/* An IEEE 754 number without its sign bit. */
static double float_magnitude(uint64_t bits, int fraction_bits, int bias) {
    uint64_t leading_one = UINT64_C(1) << fraction_bits;
    uint64_t fraction = bits & (leading_one - 1);
    int exponent = (int)(bits >> fraction_bits);
    if (exponent == 2 * bias + 1) {
        return NAN;
    }
    if (exponent == 0) {
        return ldexp((double)fraction, 1 - bias - fraction_bits);
    }
    return ldexp((double)(leading_one | fraction), exponent - bias - fraction_bits);
}

double dd_load_scalar(dd_scalar_type type, const char *bytes) {
    uint64_t bits = 0;
    uint64_t sign = 0;
    for (size_t i = 0; i < type.size; i++) {
        bits = bits << 8 | (unsigned char)bytes[type.big_endian ? i : type.size - 1 - i];
        sign = i ? sign << 8 : 0x80;
    }
    uint64_t rest = bits & ~sign;
    if (type.kind != 'f') {
        return type.kind == 'i' && bits & sign ? -(double)(sign - rest) : (double)bits;
    }
    double magnitude = type.size == 8   ? float_magnitude(rest, 52, 1023)
                       : type.size == 4 ? float_magnitude(rest, 23, 127)
                                        : float_magnitude(rest, 10, 15);
    return bits & sign ? -magnitude : magnitude;
}
