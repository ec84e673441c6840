archive_tests = tests/archive/archive.sh tests/archive/parallel.sh
TESTS += $(archive_tests)
EXTRA_DIST += $(archive_tests) tests/archive/drivers.sh tests/archive/harness.sh \
	tests/archive/slurm.sh tests/archive/slurm-cluster.sh tests/archive/watched.sh

# Apart from `make check`, as it needs root and Slurm's daemons.
.PHONY: check-slurm
check-slurm: ddprove$(EXEEXT) ddcheck$(EXEEXT)
	$(archive_programs) $(top_srcdir)/tests/archive/slurm-cluster.sh $(top_srcdir)/tests/archive/slurm.sh
