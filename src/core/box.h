/* A closed range of latitudes and azimuths: a set of directions to cover. */
#ifndef DD_CORE_BOX_H
#define DD_CORE_BOX_H

/* In radians, with south <= north and west <= east <= west + 2 pi. */
typedef struct {
    double south, north, west, east;
} dd_box;

#endif
