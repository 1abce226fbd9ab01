libinternal_la_SOURCES += \
	src/model/decimals.c src/model/decimals.h \
	src/model/exact.c src/model/exact.h \
	src/model/means.c src/model/means.h \
	src/model/model.c src/model/model.h \
	src/model/problem.c src/model/problem.h \
	src/model/products.c src/model/products.h \
	src/model/vectors.c src/model/vectors.h \
	src/model/view.c
