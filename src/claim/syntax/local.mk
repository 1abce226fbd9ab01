libinternal_la_SOURCES += \
	src/claim/syntax/expression.c \
	src/claim/syntax/lexer.c src/claim/syntax/lexer.h \
	src/claim/syntax/names.c \
	src/claim/syntax/parser.c src/claim/syntax/parser.h \
	src/claim/syntax/statement.c \
	src/claim/syntax/tree.c src/claim/syntax/tree.h
