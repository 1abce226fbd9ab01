libinternal_la_SOURCES += \
	src/claim/value/algebraic.c src/claim/value/algebraic.h \
	src/claim/value/arithmetic.c \
	src/claim/value/closure.h \
	src/claim/value/compare.c \
	src/claim/value/convert.c \
	src/claim/value/echelon.c src/claim/value/echelon.h \
	src/claim/value/eigenvalues.c src/claim/value/eigenvalues.h \
	src/claim/value/elementary.c src/claim/value/elementary.h \
	src/claim/value/field.c src/claim/value/field.h \
	src/claim/value/integer.c \
	src/claim/value/join.c \
	src/claim/value/linear.c \
	src/claim/value/matrix_functions.c src/claim/value/matrix_functions.h \
	src/claim/value/operations.h \
	src/claim/value/operators.c \
	src/claim/value/parts.c \
	src/claim/value/pencil.c src/claim/value/pencil.h \
	src/claim/value/polynomial.c src/claim/value/polynomial.h \
	src/claim/value/rational_root.c \
	src/claim/value/scalar.c src/claim/value/scalar.h \
	src/claim/value/singular_values.c \
	src/claim/value/type_algebraic.c \
	src/claim/value/type_ball.c \
	src/claim/value/type_complex_ball.c \
	src/claim/value/type_pair.c \
	src/claim/value/type_rational.c \
	src/claim/value/type_symbolic.c \
	src/claim/value/value.c src/claim/value/value.h \
	src/claim/value/write.c
