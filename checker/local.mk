# ddcheck shares nothing with the prover, so it gets none of the prover's include paths.
checker_sources = checker/ddcheck.h checker/interval.h checker/support.c checker/tasks.c \
	checker/number.c checker/lines.c checker/certificate.c checker/interval.c checker/vector.c \
	checker/set.c checker/witness.c checker/pole.c checker/ball.c checker/rank.c \
	checker/bucket.c checker/domain.c checker/disc.c checker/cover.c checker/check.c \
	checker/join.c checker/report.c checker/command.c

# Everything but main(), for the tests to link as well.
noinst_LTLIBRARIES += libddcheck.la
libddcheck_la_SOURCES = $(checker_sources)
libddcheck_la_CPPFLAGS =
libddcheck_la_LIBADD = $(MPFR_LIBS)

bin_PROGRAMS += ddcheck
ddcheck_SOURCES = checker/main.c
ddcheck_CPPFLAGS =
ddcheck_LDADD = libddcheck.la
