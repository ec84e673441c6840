/* The kernel's passes with AVX-512. */
#include "kernel/path.h"

#ifdef DD_X86_PATHS
#include <immintrin.h>

#define AVX512 __attribute__((target("avx512f,avx512bw")))

AVX512 static inline __m256i eight_buckets(const dd_set *set, size_t i, dd_vec axis,
                                           double middle) {
    __m512d sum = _mm512_set1_pd(middle) + _mm512_load_pd(set->x + i) * axis.x;
    if (axis.y != 0) { /* along the meridian, a third of the memory need not be read */
        sum += _mm512_load_pd(set->y + i) * axis.y;
    }
    return _mm512_cvttpd_epi32(sum + _mm512_load_pd(set->z + i) * axis.z);
}

AVX512 static void assign(const dd_set *set, dd_vec axis, double middle, uint16_t *buckets) {
    const dd_set local = *set; /* vector stores may alias anything that is not local */
    for (size_t i = 0; i < local.count; i += 16) {
        __m512i half = _mm512_castsi256_si512(eight_buckets(&local, i, axis, middle));
        __m512i whole = _mm512_inserti64x4(half, eight_buckets(&local, i + 8, axis, middle), 1);
        _mm256_storeu_si256((__m256i *)(buckets + i), _mm512_cvtepi32_epi16(whole));
    }
}

/* In each lane's lowest bit, bit (index & 255) of `bits`, which holds its 256 bits twice. */
AVX512 static inline __m512i look_up(__m512i bits, __m512i index) {
    return _mm512_srlv_epi16(_mm512_permutexvar_epi16(_mm512_srli_epi16(index, 4), bits),
                             _mm512_and_si512(index, _mm512_set1_epi16(15)));
}

AVX512 static size_t select_points(const uint16_t *buckets, size_t count,
                                   const dd_bucket_filter *filter, uint32_t *points) {
    __m512i low = _mm512_broadcast_i64x4(_mm256_loadu_si256((const __m256i *)filter->low_bits));
    __m512i high = _mm512_broadcast_i64x4(_mm256_loadu_si256((const __m256i *)filter->high_bits));
    __m512i shift = _mm512_set1_epi16((short)filter->high_shift);
    uint32_t *end = points;
    for (size_t i = 0; i < count; i += 32) {
        __m512i index = _mm512_loadu_si512(buckets + i);
        __m512i both =
            _mm512_and_si512(look_up(low, index), look_up(high, _mm512_srlv_epi16(index, shift)));
        end = dd_list_bits(_mm512_test_epi16_mask(both, _mm512_set1_epi16(1)), i, end);
    }
    return (size_t)(end - points);
}
#endif

const dd_passes *dd_avx512_passes(void) {
#ifdef DD_X86_PATHS
    static const dd_passes passes = {assign, select_points};
    if (__builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512bw")) {
        return &passes;
    }
#endif
    return NULL;
}
