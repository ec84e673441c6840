/* The directed discrepancy, as the public header offers it. */
#include "core/error.h"
#include "kernel/kernel.h"

dd_status dd_directed_discrepancy(const dd_set *set, const double direction[3], double *value,
                                  dd_error *error) {
    if (!dd_has_direction(dd_load(direction))) {
        return dd_fail(error, DD_ERROR_ARGUMENT, "the direction is zero or not finite");
    }
    dd_vec unit = dd_unit_of_any_length(dd_load(direction));
    if (dd_set_is_one_sided(set)) { /* over all twists, only the angle from the axis matters */
        unit = (dd_vec){hypot(unit.x, unit.y), 0, fabs(unit.z)};
    }
    dd_kernel *kernel = dd_kernel_new(set, dd_fastest_path());
    if (!kernel) {
        return dd_out_of_memory(error);
    }
    *value = dd_kernel_worst_cap(kernel, unit).excess;
    dd_kernel_free(kernel);
    return DD_OK;
}
