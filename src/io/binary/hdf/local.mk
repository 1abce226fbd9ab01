# HDF5 and NetCDF. Each file compiles without their libraries too.
libinternal_la_SOURCES += \
	src/io/binary/hdf/array.c src/io/binary/hdf/array.h \
	src/io/binary/hdf/attributes.c src/io/binary/hdf/attributes.h \
	src/io/binary/hdf/axes.c src/io/binary/hdf/axes.h \
	src/io/binary/hdf/catalog.c src/io/binary/hdf/catalog.h \
	src/io/binary/hdf/classic.c src/io/binary/hdf/classic.h \
	src/io/binary/hdf/coding.c src/io/binary/hdf/coding.h \
	src/io/binary/hdf/copy.c src/io/binary/hdf/copy.h \
	src/io/binary/hdf/dataset.c src/io/binary/hdf/dataset.h \
	src/io/binary/hdf/formats.h \
	src/io/binary/hdf/h5_write.c \
	src/io/binary/hdf/hdf.c src/io/binary/hdf/hdf.h \
	src/io/binary/hdf/lines.c src/io/binary/hdf/lines.h \
	src/io/binary/hdf/matlab.c \
	src/io/binary/hdf/netcdf.c \
	src/io/binary/hdf/plain.c \
	src/io/binary/hdf/scratch.c src/io/binary/hdf/scratch.h \
	src/io/binary/hdf/take.c src/io/binary/hdf/take.h

tests_test_io_SOURCES += \
	tests/io/hdf/arrays.c \
	tests/io/hdf/datasets.c \
	tests/io/hdf/files.c tests/io/hdf/files.h \
	tests/io/hdf/masked.c \
	tests/io/hdf/netcdf.c
SCRIPT_TESTS += tests/cli/hdf.sh
