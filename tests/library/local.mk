check_PROGRAMS += tests/library/check_library
TESTS += tests/library/check_library
tests_library_check_library_CFLAGS = $(AM_CFLAGS) $(CHECK_CFLAGS)
tests_library_check_library_LDADD = libddcore.la $(CHECK_LIBS)
tests_library_check_library_SOURCES = \
	tests/library/enclosures.c \
	tests/library/interface.c \
	tests/library/kernel.c \
	tests/library/main.c \
	tests/library/numbers.c \
	tests/library/polar.c \
	tests/library/proving.c tests/library/proving.h \
	tests/library/samples.c tests/library/samples.h \
	tests/library/suites.h \
	tests/library/twists.c
