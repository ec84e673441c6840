libddcore_la_SOURCES += src/naive/naive.c src/naive/naive.h
