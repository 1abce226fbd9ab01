libinternal_la_SOURCES += \
	src/claim/builtin/arrangements.c \
	src/claim/builtin/builtins.c src/claim/builtin/builtins.h \
	src/claim/builtin/call.c \
	src/claim/builtin/conditions.c \
	src/claim/builtin/coverage.c src/claim/builtin/coverage.h \
	src/claim/builtin/dynamics.c \
	src/claim/builtin/evaluate.c \
	src/claim/builtin/frames.c \
	src/claim/builtin/index.c \
	src/claim/builtin/load.c \
	src/claim/builtin/machine.c src/claim/builtin/machine.h \
	src/claim/builtin/matrices.c \
	src/claim/builtin/methods.c src/claim/builtin/methods.h \
	src/claim/builtin/norms.c \
	src/claim/builtin/numbers.c \
	src/claim/builtin/quantifiers.c \
	src/claim/builtin/spectra.c \
	src/claim/builtin/substitute.c \
	src/claim/builtin/sums.c
