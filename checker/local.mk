# Everything but main(), for the tests to link too. Empty CPPFLAGS keep the prover's headers out.
noinst_LTLIBRARIES += libddcheck.la
libddcheck_la_SOURCES = checker/ddcheck.h checker/interval.h checker/support.c checker/tasks.c \
	checker/number.c checker/lines.c checker/certificate.c checker/interval.c checker/vector.c \
	checker/set.c checker/witness.c checker/pole.c checker/ball.c checker/rank.c \
	checker/bucket.c checker/domain.c checker/disc.c checker/cover.c checker/check.c \
	checker/join.c checker/report.c checker/command.c
libddcheck_la_CPPFLAGS =
libddcheck_la_CFLAGS = $(AM_CFLAGS) -fvisibility=hidden
libddcheck_la_LIBADD = $(MPFR_LIBS)

bin_PROGRAMS += ddcheck
dist_man_MANS += doc/ddcheck.1
ddcheck_SOURCES = checker/main.c
ddcheck_CPPFLAGS =
ddcheck_LDADD = libddcheck.la
