pkginclude_HEADERS += \
	include/veridmd/claim.h

libinternal_la_SOURCES += \
	src/claim/checker.c src/claim/checker.h \
	src/claim/execute.c \
	src/claim/globals.c \
	src/claim/judge.c \
	src/claim/outcome.c \
	src/claim/prove.c src/claim/prove.h \
	src/claim/relevance.c src/claim/relevance.h \
	src/claim/search.c src/claim/search.h \
	src/claim/show.c \
	src/claim/shrink.c \
	src/claim/trial.c

check_PROGRAMS += tests/test-claim
tests_test_claim_SOURCES = \
	tests/claim/algebraic.c \
	tests/claim/basics.c \
	tests/claim/complex.c \
	tests/claim/domains.c \
	tests/claim/language.c \
	tests/claim/mutations.c \
	tests/claim/programs.c \
	tests/claim/search.c \
	tests/claim/spectra.c \
	tests/claim/texts.c tests/claim/texts.h
tests_test_claim_LDADD = $(TEST_LIBS)

SCRIPT_TESTS += \
	tests/claim/octave.sh \
	tests/claim/proofs.sh
EXTRA_DIST += tests/claim/octave/compare.py tests/claim/octave/programs.py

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

include src/claim/syntax/local.mk
include src/claim/value/local.mk
include src/claim/builtin/local.mk
include src/claim/sample/local.mk
include src/claim/proof/local.mk
include src/claim/certificate/local.mk
