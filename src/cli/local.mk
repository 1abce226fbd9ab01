veridmd_SOURCES += \
	src/cli/advice.c src/cli/advice.h \
	src/cli/allocators.c \
	src/cli/arguments.c \
	src/cli/audit.c \
	src/cli/calculator.c src/cli/calculator.h \
	src/cli/check.c \
	src/cli/command.h \
	src/cli/commands.c \
	src/cli/csv.c \
	src/cli/dmd.c \
	src/cli/escape.c src/cli/escape.h \
	src/cli/fit.c src/cli/fit.h \
	src/cli/flags.c src/cli/flags.h \
	src/cli/help.c \
	src/cli/identify.c \
	src/cli/input.c \
	src/cli/invocation.c \
	src/cli/json.c \
	src/cli/latex.c \
	src/cli/main.c \
	src/cli/memory.c src/cli/memory.h \
	src/cli/output.c \
	src/cli/parts.c src/cli/parts.h \
	src/cli/pictures.c src/cli/pictures.h \
	src/cli/pinv.c \
	src/cli/plots.c src/cli/plots.h \
	src/cli/polynomial.c \
	src/cli/predict.c \
	src/cli/print.c \
	src/cli/progress.c src/cli/progress.h \
	src/cli/report.c src/cli/report.h \
	src/cli/rk.c \
	src/cli/run.c \
	src/cli/simulate.c \
	src/cli/svg.c src/cli/svg.h \
	src/cli/text.c \
	src/cli/text_matrix.c \
	src/cli/verdicts.c src/cli/verdicts.h

SCRIPT_TESTS += \
	tests/cli/audit.sh \
	tests/cli/certificates.sh \
	tests/cli/check.sh \
	tests/cli/dmd.sh \
	tests/cli/docs.sh \
	tests/cli/errors.sh \
	tests/cli/examples.sh \
	tests/cli/files.sh \
	tests/cli/identify.sh \
	tests/cli/limits.sh \
	tests/cli/overwrite.sh \
	tests/cli/parts.sh \
	tests/cli/pinv.sh \
	tests/cli/rk.sh \
	tests/cli/terminal.sh \
	tests/cli/truncated.sh
