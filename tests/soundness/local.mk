soundness_tests = \
	tests/soundness/altered.py \
	tests/soundness/holes.py \
	tests/soundness/near_misses.py \
	tests/soundness/samples.py \
	tests/soundness/starved.py \
	tests/soundness/strain.py \
	tests/soundness/tampering.py
TESTS += $(soundness_tests) tests/soundness/check_arb
EXTRA_DIST += $(soundness_tests) tests/soundness/false tests/soundness/frozen \
	tests/soundness/builds.py tests/soundness/coverage.py tests/soundness/full_size.py \
	tests/soundness/harness.py tests/soundness/model.py tests/soundness/mutants.py \
	tests/soundness/mutate.py tests/soundness/workshop.py

check_PROGRAMS += tests/soundness/check_arb
tests_soundness_check_arb_CPPFLAGS = -I$(top_srcdir)/checker
tests_soundness_check_arb_CFLAGS = $(AM_CFLAGS) $(CHECK_CFLAGS)
tests_soundness_check_arb_LDADD = libddcheck.la $(ARB_LIBS) $(CHECK_LIBS) -lm
if HAVE_ARB
tests_soundness_check_arb_SOURCES = \
	tests/soundness/arb/discs.c \
	tests/soundness/arb/geometry.c \
	tests/soundness/arb/main.c \
	tests/soundness/arb/operations.c \
	tests/soundness/arb/oracle.h
else
tests_soundness_check_arb_SOURCES = tests/soundness/without_arb.c
endif

starve_flags = -Wl,--wrap=calloc,--wrap=malloc,--wrap=realloc,--wrap=clock_gettime \
	-Wl,--wrap=pthread_create,--wrap=pthread_join
if HAVE_LD_WRAP
check_PROGRAMS += tests/soundness/ddcheck_starved
tests_soundness_ddcheck_starved_SOURCES = checker/main.c tests/soundness/starve.c
tests_soundness_ddcheck_starved_CPPFLAGS =
tests_soundness_ddcheck_starved_LDFLAGS = $(starve_flags)
tests_soundness_ddcheck_starved_LDADD = libddcheck.la
endif

# The heavier tests; doc/trust.md describes them.
run_soundness = $(AM_TESTS_ENVIRONMENT) CHECK_LIBS='$(CHECK_LIBS)' ARB_LIBS='$(ARB_LIBS)' \
	STARVE_FLAGS='$(starve_flags)' $(PYTHON) $(top_srcdir)/tests/soundness
CLEANFILES += mutants.json

.PHONY: check-builds check-limits coverage mutate
check-builds: ddcheck$(EXEEXT)
	@$(run_soundness)/builds.py
check-limits: ddcheck$(EXEEXT)
	@$(run_soundness)/full_size.py
coverage: ddprove$(EXEEXT)
	@$(run_soundness)/coverage.py
mutate: ddprove$(EXEEXT)
	@$(run_soundness)/mutate.py $(MUTATE_FLAGS)
