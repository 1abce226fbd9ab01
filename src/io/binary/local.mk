libinternal_la_SOURCES += \
	src/io/binary/element.c src/io/binary/element.h \
	src/io/binary/gzip.c src/io/binary/gzip.h \
	src/io/binary/hdf5.c src/io/binary/hdf5.h \
	src/io/binary/mat.c src/io/binary/mat.h \
	src/io/binary/mat_framing.c \
	src/io/binary/mat_members.c \
	src/io/binary/mat_write.c \
	src/io/binary/npy.c src/io/binary/npy.h \
	src/io/binary/npy_header.c \
	src/io/binary/npy_long.c \
	src/io/binary/npy_stream.c \
	src/io/binary/npy_write.c \
	src/io/binary/npz.c src/io/binary/npz.h \
	src/io/binary/npz_member.c \
	src/io/binary/npz_sparse.c \
	src/io/binary/npz_write.c \
	src/io/binary/sparse.c src/io/binary/sparse.h \
	src/io/binary/steady.c src/io/binary/steady.h

tests_test_io_SOURCES += \
	tests/io/binary/formats.c \
	tests/io/binary/hdf5.c \
	tests/io/binary/loads.h \
	tests/io/binary/members.c \
	tests/io/binary/numpy.c \
	tests/io/binary/stream.c

include src/io/binary/hdf/local.mk
