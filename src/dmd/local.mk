pkginclude_HEADERS += \
	include/veridmd/dmd.h \
	include/veridmd/rank.h

libinternal_la_SOURCES += \
	src/dmd/dmd.c \
	src/dmd/forecast.c src/dmd/forecast.h \
	src/dmd/grain.c src/dmd/grain.h \
	src/dmd/inputs.c \
	src/dmd/modes.c \
	src/dmd/modes_streamed.c \
	src/dmd/noise.c src/dmd/noise.h \
	src/dmd/orbit.c src/dmd/orbit.h \
	src/dmd/pinv_truncated.c \
	src/dmd/predict.c \
	src/dmd/rank_check.c src/dmd/rank_check.h \
	src/dmd/rank_rule.c src/dmd/rank_rule.h \
	src/dmd/result.c src/dmd/result.h \
	src/dmd/settle.c src/dmd/settle.h \
	src/dmd/trajectory.c src/dmd/trajectory.h \
	src/dmd/truncated.c \
	src/dmd/untruncated.c src/dmd/untruncated.h \
	src/dmd/whole.c

check_PROGRAMS += tests/test-dmd
tests_test_dmd_SOURCES = \
	tests/dmd/models.c \
	tests/dmd/noise.c \
	tests/dmd/parts.c \
	tests/dmd/pinv_truncated.c \
	tests/dmd/rank_rule.c \
	tests/dmd/streamed.c \
	tests/dmd/textbook.c tests/dmd/textbook.h \
	tests/dmd/truncated.c \
	tests/dmd/whole.c
tests_test_dmd_LDADD = $(TEST_LIBS)
