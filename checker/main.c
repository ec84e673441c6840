/* ddcheck: verifies certificates of spherical cap discrepancy. See doc/specification.md. */
#include "ddcheck.h"

int main(int argc, char **argv) {
    return command_run(argc, argv);
}
