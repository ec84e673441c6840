# The Coq proofs. Only `make check-proofs` needs Coq.
EXTRA_DIST += \
	doc/proofs/README.md \
	doc/proofs/check.sh \
	doc/proofs/Arc.v \
	doc/proofs/Ball.v \
	doc/proofs/Ceiling.v \
	doc/proofs/Claims.v \
	doc/proofs/Counting.v \
	doc/proofs/Cover.v \
	doc/proofs/Cube.v \
	doc/proofs/Details.v \
	doc/proofs/Examples.v \
	doc/proofs/Excess.v \
	doc/proofs/Instances.v \
	doc/proofs/Integers.v \
	doc/proofs/Pole.v \
	doc/proofs/Prelude.v \
	doc/proofs/Ranks.v \
	doc/proofs/Rational.v \
	doc/proofs/Rings.v \
	doc/proofs/Statements.v \
	doc/proofs/Twist.v \
	doc/proofs/Vectors.v \
	doc/proofs/Window.v

.PHONY: check-proofs clean-proofs
check-proofs:
	$(SHELL) $(top_srcdir)/doc/proofs/check.sh $(top_srcdir)/doc/specification.md doc/proofs/compiled

clean-local: clean-proofs
clean-proofs:
	rm -rf doc/proofs/compiled
