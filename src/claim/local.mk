pkginclude_HEADERS += \
	include/veridmd/claim.h

libinternal_la_SOURCES += \
	src/claim/arithmetic.c \
	src/claim/builtins.c src/claim/builtins.h \
	src/claim/call.c \
	src/claim/certificate.c src/claim/certificate.h \
	src/claim/certificate_dmd.c \
	src/claim/certificate_rk.c \
	src/claim/checker.c src/claim/checker.h \
	src/claim/compare.c \
	src/claim/convert.c \
	src/claim/coverage.c src/claim/coverage.h \
	src/claim/cursor.c src/claim/cursor.h \
	src/claim/distinct.c src/claim/distinct.h \
	src/claim/dynamics.c \
	src/claim/echelon.c src/claim/echelon.h \
	src/claim/evaluate.c \
	src/claim/execute.c \
	src/claim/expression.c \
	src/claim/field.c src/claim/field.h \
	src/claim/generators.c \
	src/claim/globals.c \
	src/claim/index.c \
	src/claim/join.c \
	src/claim/judge.c \
	src/claim/lexer.c src/claim/lexer.h \
	src/claim/linear.c \
	src/claim/machine.c src/claim/machine.h \
	src/claim/matrices.c \
	src/claim/methods.c \
	src/claim/norms.c \
	src/claim/numbers.c \
	src/claim/operators.c \
	src/claim/outcome.c \
	src/claim/parser.c src/claim/parser.h \
	src/claim/sampler.c src/claim/sampler.h \
	src/claim/scalar.c \
	src/claim/search.c src/claim/search.h \
	src/claim/shrink.c \
	src/claim/statement.c \
	src/claim/structured.c \
	src/claim/tree.c src/claim/tree.h \
	src/claim/trial.c \
	src/claim/value.c src/claim/value.h

check_PROGRAMS += tests/test-claim
tests_test_claim_SOURCES = \
	tests/claim/language.c \
	tests/claim/mutations.c \
	tests/claim/search.c
tests_test_claim_LDADD = $(TEST_LIBS)

SCRIPT_TESTS += \
	tests/claim/proofs.sh

dist_proofs_DATA = \
	proofs/2.2-step-matrix.claim \
	proofs/2.4-polynomial.claim \
	proofs/2.5-order.claim \
	proofs/2.6-dmd-matrix.claim \
	proofs/3.1-row-space.claim \
	proofs/3.10-error.claim \
	proofs/3.11-recovery.claim \
	proofs/3.11-table-1.claim \
	proofs/3.12-heun.claim \
	proofs/3.2-invariance.claim \
	proofs/3.3-example.claim \
	proofs/3.4-minimiser.claim \
	proofs/3.5-projection.claim \
	proofs/3.7-exactness.claim \
	proofs/3.8-rank-test.claim \
	proofs/3.9-exact-sampling.claim \
	proofs/4-experiment.claim \
	proofs/beyond-the-paper.claim
