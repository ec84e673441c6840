libddcore_la_SOURCES += \
	src/paper/band.c src/paper/band.h \
	src/paper/cover_cap.c src/paper/cover_cap.h \
	src/paper/orbits.c src/paper/orbits.h \
	src/paper/paper.c src/paper/paper.h \
	src/paper/projections.c src/paper/projections.h \
	src/paper/run.c src/paper/run.h
