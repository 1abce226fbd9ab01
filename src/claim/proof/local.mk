libinternal_la_SOURCES += \
	src/claim/proof/algebra/coefficient.c src/claim/proof/algebra/coefficient.h \
	src/claim/proof/algebra/polynomial.c src/claim/proof/algebra/polynomial.h \
	src/claim/proof/algebra/print.c src/claim/proof/algebra/print.h \
	src/claim/proof/algebra/word.c src/claim/proof/algebra/word.h \
	src/claim/proof/checker/lines.c \
	src/claim/proof/checker/notation.c src/claim/proof/checker/notation.h \
	src/claim/proof/checker/reader.h \
	src/claim/proof/checker/rules.c src/claim/proof/checker/rules.h \
	src/claim/proof/checker/terms.c \
	src/claim/proof/checker/tokens.c \
	src/claim/proof/checker/verify.c src/claim/proof/checker/verify.h \
	src/claim/proof/search/argument.c src/claim/proof/search/argument.h \
	src/claim/proof/search/basis.c src/claim/proof/search/basis.h \
	src/claim/proof/search/explain.c src/claim/proof/search/explain.h \
	src/claim/proof/search/goals.c src/claim/proof/search/goals.h \
	src/claim/proof/search/guesses.c src/claim/proof/search/guesses.h \
	src/claim/proof/search/notebook.c src/claim/proof/search/notebook.h \
	src/claim/proof/search/plan.c src/claim/proof/search/plan.h \
	src/claim/proof/search/queue.c src/claim/proof/search/queue.h \
	src/claim/proof/search/reals.c src/claim/proof/search/reals.h \
	src/claim/proof/search/table.c src/claim/proof/search/table.h \
	src/claim/proof/search/traces.c src/claim/proof/search/traces.h \
	src/claim/proof/search/write.c src/claim/proof/search/write.h \
	src/claim/proof/translation/comparison.c \
	src/claim/proof/translation/domain.c src/claim/proof/translation/domain.h \
	src/claim/proof/translation/expression.c \
	src/claim/proof/translation/functions.c \
	src/claim/proof/translation/letters.c \
	src/claim/proof/translation/logic.c \
	src/claim/proof/translation/matrices.c src/claim/proof/translation/matrices.h \
	src/claim/proof/translation/operand.c src/claim/proof/translation/operand.h \
	src/claim/proof/translation/operators.c \
	src/claim/proof/translation/slices.c \
	src/claim/proof/translation/statement.c \
	src/claim/proof/translation/step.c \
	src/claim/proof/translation/theorem.c src/claim/proof/translation/theorem.h \
	src/claim/proof/translation/translation.c src/claim/proof/translation/translation.h

check_PROGRAMS += tests/test-proof
tests_test_proof_SOURCES = \
	tests/claim/proof/algebra.c \
	tests/claim/proof/changes.c tests/claim/proof/changes.h \
	tests/claim/proof/draw.c tests/claim/proof/draw.h \
	tests/claim/proof/guards.c \
	tests/claim/proof/identities.c \
	tests/claim/proof/instance.c tests/claim/proof/instance.h \
	tests/claim/proof/laws.c tests/claim/proof/laws.h \
	tests/claim/proof/meaning.c tests/claim/proof/meaning.h \
	tests/claim/proof/stated.h \
	tests/claim/proof/tampering.c \
	tests/claim/proof/theorems.c \
	tests/claim/proof/translation.c
tests_test_proof_LDADD = $(TEST_LIBS)
