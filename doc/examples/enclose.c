/* Encloses the discrepancy of the octahedron with libddprove, and writes the certificate.
 *
 *     cc enclose.c $(pkg-config --cflags --libs ddprove) -o enclose
 *     ./enclose > octahedron.cert && ddcheck octahedron.cert */
#include <ddprove.h>

#include <stdlib.h>

int main(void) {
    static const double xyz[] = {1, 0, 0, -1, 0, 0, 0, 1, 0, 0, -1, 0, 0, 0, 1, 0, 0, -1};
    dd_options options = {.size = sizeof options, .tolerance = 1e-9};
    dd_set *set = NULL;
    dd_result *result = NULL;
    dd_error error;
    int status = EXIT_FAILURE;

    if (dd_set_from_vectors(xyz, 6, &set, &error) == DD_OK &&
        dd_prove(set, &options, &result, &error) == DD_OK &&
        dd_result_write(result, "the octahedron", stdout, &error) == DD_OK) {
        const dd_summary *summary = dd_result_summary(result);
        fprintf(stderr, "Dis is about %.9f; the worst cap holds %zu points\n", summary->lower,
                summary->cap_count);
        status = summary->verdict == DD_PROVED ? EXIT_SUCCESS : EXIT_FAILURE;
    } else {
        fprintf(stderr, "%s\n", error.message);
    }
    dd_result_free(result);
    dd_set_free(set);
    return status;
}
