/* The kernel's passes with AVX2. */
#include "kernel/path.h"

#ifdef DD_X86_PATHS
#include <immintrin.h>

#define AVX2 __attribute__((target("avx2")))

AVX2 static inline __m128i four_buckets(const dd_set *set, size_t i, dd_vec axis, double middle) {
    __m256d sum = _mm256_set1_pd(middle) + _mm256_load_pd(set->x + i) * axis.x;
    if (axis.y != 0) { /* along the meridian, a third of the memory need not be read */
        sum += _mm256_load_pd(set->y + i) * axis.y;
    }
    return _mm256_cvttpd_epi32(sum + _mm256_load_pd(set->z + i) * axis.z);
}

AVX2 static void assign(const dd_set *set, dd_vec axis, double middle, uint16_t *buckets) {
    const dd_set local = *set; /* vector stores may alias anything that is not local */
    for (size_t i = 0; i < local.count; i += 8) {
        _mm_storeu_si128((__m128i *)(buckets + i),
                         _mm_packus_epi32(four_buckets(&local, i, axis, middle),
                                          four_buckets(&local, i + 4, axis, middle)));
    }
}

/* In each lane's lowest bit, bit (index & 255) of `bits`. */
AVX2 static inline __m256i look_up(__m256i bits, __m256i index) {
    return _mm256_srlv_epi32(_mm256_permutevar8x32_epi32(bits, _mm256_srli_epi32(index, 5)),
                             _mm256_and_si256(index, _mm256_set1_epi32(31)));
}

AVX2 static size_t select_points(const uint16_t *buckets, size_t count,
                                 const dd_bucket_filter *filter, uint32_t *points) {
    __m256i low = _mm256_loadu_si256((const __m256i *)filter->low_bits);
    __m256i high = _mm256_loadu_si256((const __m256i *)filter->high_bits);
    __m256i shift = _mm256_set1_epi32(filter->high_shift);
    uint32_t *end = points;
    for (size_t i = 0; i < count; i += 8) {
        __m256i index = _mm256_cvtepu16_epi32(_mm_loadu_si128((const __m128i *)(buckets + i)));
        __m256i both =
            _mm256_and_si256(look_up(low, index), look_up(high, _mm256_srlv_epi32(index, shift)));
        int mask = _mm256_movemask_ps(_mm256_castsi256_ps(_mm256_slli_epi32(both, 31)));
        end = dd_list_bits((uint32_t)mask, i, end);
    }
    return (size_t)(end - points);
}
#endif

const dd_passes *dd_avx2_passes(void) {
#ifdef DD_X86_PATHS
    static const dd_passes passes = {assign, select_points};
    if (__builtin_cpu_supports("avx2")) {
        return &passes;
    }
#endif
    return NULL;
}
