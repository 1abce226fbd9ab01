ACLOCAL_AMFLAGS = -I m4

AM_CPPFLAGS = -D_XOPEN_SOURCE=700 -I$(srcdir)/include -I$(srcdir)/src -I$(srcdir)/tests
ARFLAGS = cr
AM_CFLAGS = -std=c11 -fvisibility=hidden $(WARNING_CFLAGS)

# All objects are position-independent, so libtool need not compile each a second time for the
# static library. Only the link of that library goes without the tag.
AM_LIBTOOLFLAGS = --tag=disable-static
libveridmd_la_LIBTOOLFLAGS =

include_HEADERS = include/veridmd.h
pkginclude_HEADERS =
pkgconfigdir = $(libdir)/pkgconfig
pkgconfig_DATA = veridmd.pc

# Unit tests link the uninstalled archive, where internal symbols are still in reach.
noinst_LTLIBRARIES = libinternal.la
libinternal_la_SOURCES =
lib_LTLIBRARIES = libveridmd.la
libveridmd_la_SOURCES =
libveridmd_la_LIBADD = libinternal.la
libveridmd_la_LDFLAGS = -version-info 1:0:1 -no-undefined -export-symbols-regex '^vdmd_'

proofsdir = $(pkgdatadir)/proofs

bin_PROGRAMS = veridmd
veridmd_SOURCES = src/cli/main.c
# All of the command but its main function, which veridmd-mpi replaces.
noinst_LIBRARIES = libcommand.a
libcommand_a_SOURCES =
libcommand_a_CPPFLAGS = $(AM_CPPFLAGS) -DPROOFS_FOLDER='"$(proofsdir)"'
veridmd_LDADD = libcommand.a libveridmd.la $(LIBEDIT_LIBS)
# The command carries its own copy of the library, so it runs from any prefix as it is.
veridmd_LDFLAGS = -static

check_PROGRAMS =
SCRIPT_TESTS =
TESTS = $(check_PROGRAMS) $(SCRIPT_TESTS)
# Not bench as a folder: that is the name of a target, which would run.
EXTRA_DIST = bench/answers.py bench/bench.py bench/machine.py bench/data.py bench/measure.py \
	bench/package.py bench/ranks.py bench/traffic.c bench/peers examples scripts $(SCRIPT_TESTS)
CLEANFILES =

dist-hook:
	find $(distdir) \( -name __pycache__ -o -name libveridmd.so \) -prune -exec rm -rf {} +

.PHONY: bench coverage
bench: $(bin_PROGRAMS)
	VERIDMD='$(abs_builddir)/veridmd' VERIDMD_LIBRARY='$(abs_builddir)/.libs/libveridmd.so' \
	$(srcdir)/scripts/bench $(CASES)
coverage:
	$(srcdir)/scripts/coverage

include tests/local.mk
include src/core/local.mk
include src/product/local.mk
include src/io/local.mk
include src/model/local.mk
include src/exact/local.mk
include src/floating/local.mk
include src/certified/local.mk
include src/dmd/local.mk
include src/rk/local.mk
include src/identify/local.mk
include src/audit/local.mk
include src/claim/local.mk
include src/report/local.mk
include src/cli/local.mk
include src/mpi/local.mk
include python/local.mk
include share/local.mk
