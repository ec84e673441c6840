check_PROGRAMS += tests/paper/check_paper
TESTS += tests/paper/check_paper
tests_paper_check_paper_CPPFLAGS = $(AM_CPPFLAGS) -I$(top_srcdir)/tests
tests_paper_check_paper_CFLAGS = $(AM_CFLAGS) $(CHECK_CFLAGS)
tests_paper_check_paper_LDADD = libddcore.la $(CHECK_LIBS)
tests_paper_check_paper_SOURCES = \
	tests/library/samples.c \
	tests/paper/algorithm1.c \
	tests/paper/cases.h \
	tests/paper/lemma1.c \
	tests/paper/lemma2.c \
	tests/paper/main.c \
	tests/paper/naive.c \
	tests/paper/theorem2.c

paper_tests = tests/paper/certificates.py tests/paper/reproduction.py
TESTS += $(paper_tests)
EXTRA_DIST += $(paper_tests)
