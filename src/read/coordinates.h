/* The two kinds of coordinates, and how each becomes the points of a set. */
#ifndef DD_READ_COORDINATES_H
#define DD_READ_COORDINATES_H

#include "core/set.h"
#include "read/layout.h"

/* Whether all of the point's coordinates are finite numbers that give a direction. */
bool dd_is_point(const dd_layout *layout, size_t point);

/* Each places the valid points at the start of the set. Cartesian ones keep their digits. */
dd_status dd_place_cartesian(dd_reader *reader, const dd_layout *layout, dd_set *set);
dd_status dd_place_angles(dd_reader *reader, const dd_layout *layout, dd_set *set);

/* Whether Cartesian vectors need --normalize and lack it. */
bool dd_lacks_normalize(const dd_reader *reader, const dd_layout *layout);
dd_status dd_refuse_lengths(const dd_reader *reader, const dd_layout *layout);

#endif
