libddcore_la_SOURCES += \
	src/families/families.h \
	src/families/lattices.c \
	src/families/lps.c \
	src/families/platonic.c \
	src/families/random.c \
	src/families/rings.c \
	src/families/table.c

dist_doc_DATA += doc/families.md
