libcommand_a_SOURCES += \
	src/cli/arguments.c \
	src/cli/audit.c \
	src/cli/calculator.c src/cli/calculator.h \
	src/cli/check.c \
	src/cli/command.h \
	src/cli/commands.c \
	src/cli/dispatch.c \
	src/cli/dmd.c \
	src/cli/flags.h \
	src/cli/help.c \
	src/cli/identify.c \
	src/cli/input.c \
	src/cli/invocation.c \
	src/cli/memory.c src/cli/memory.h \
	src/cli/model.c \
	src/cli/output.c \
	src/cli/parts.c src/cli/parts.h \
	src/cli/pinv.c \
	src/cli/predict.c \
	src/cli/progress.c src/cli/progress.h \
	src/cli/prompt.c src/cli/prompt.h \
	src/cli/report.c \
	src/cli/rk.c \
	src/cli/run.c \
	src/cli/settle.c \
	src/cli/simulate.c \
	src/cli/team.c

SCRIPT_TESTS += \
	tests/cli/audit.sh \
	tests/cli/audit_models.sh \
	tests/cli/certificates.sh \
	tests/cli/check.sh \
	tests/cli/closing.sh \
	tests/cli/dmd.sh \
	tests/cli/docs.sh \
	tests/cli/errors.sh \
	tests/cli/examples.sh \
	tests/cli/files.sh \
	tests/cli/identify.sh \
	tests/cli/identify_rank.sh \
	tests/cli/limits.sh \
	tests/cli/models.sh \
	tests/cli/overwrite.sh \
	tests/cli/parts.sh \
	tests/cli/pinv.sh \
	tests/cli/rk.sh \
	tests/cli/slow.sh \
	tests/cli/terminal.sh \
	tests/cli/theorems.sh \
	tests/cli/truncated.sh
