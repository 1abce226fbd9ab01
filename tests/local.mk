# Every test speaks TAP. Each folder of src/ adds its own tests in its local.mk.
TEST_EXTENSIONS = .sh
LOG_DRIVER = env AM_TAP_AWK='$(AWK)' $(SHELL) $(top_srcdir)/build-aux/tap-driver.sh
SH_LOG_DRIVER = $(LOG_DRIVER)
SH_LOG_COMPILER = bash
AM_TESTS_ENVIRONMENT = export VERIDMD='$(abs_builddir)/veridmd' SOURCE_DIR='$(abs_srcdir)' \
	LIBTOOL_ARCHIVE='$(abs_builddir)/libveridmd.la';
EXTRA_DIST += tests/support/cli.sh tests/support/mpirun.sh tests/io/fixtures tests/io/make_fixtures.py \
	tests/fuzz

check_LTLIBRARIES = libtestsupport.la
libtestsupport_la_SOURCES = tests/support/harness.c tests/support/harness.h \
	tests/support/matrices.c tests/support/matrices.h
TEST_LIBS = libtestsupport.la libinternal.la -lcunit

# Not the whole folder, where a build in the source tree leaves its objects and logs.
EXTRA_DIST += tests/release/1.0.0 tests/release/1.1.0 tests/release/README.md \
	tests/release/keeps.jq tests/release/python_names.py tests/release/record.sh tests/release/runs.sh
SCRIPT_TESTS += tests/release/stored.sh
check_PROGRAMS += tests/test-release
tests_test_release_SOURCES = tests/release/interface.c tests/release/interface.h \
	tests/release/interface_1_1.c
tests_test_release_LDADD = $(TEST_LIBS)

check_PROGRAMS += tests/test-public
tests_test_public_SOURCES = tests/public/host.c tests/public/null.c tests/public/threads.c
tests_test_public_SOURCES += tests/public/arrays.c tests/public/cancel.c
tests_test_public_LDADD = $(TEST_LIBS)

check_PROGRAMS += tests/test-team
tests_test_team_SOURCES = tests/team/exchanges.c tests/team/failures.c tests/team/results.c \
	tests/team/threads.c tests/team/threads.h
tests_test_team_LDADD = $(TEST_LIBS)

EXTRA_DIST += tests/install.sh
installcheck-local:
	VERIDMD='$(bindir)/veridmd' SOURCE_DIR='$(abs_srcdir)' CC='$(CC)' LIBDIR='$(libdir)' \
	PROOFS='$(proofsdir)' MANUAL='$(mandir)/man1/veridmd.1' COMPLETION='$(completiondir)/veridmd' \
	bash $(srcdir)/tests/install.sh | awk '{ print } /^not ok/ { bad = 1 } /^1\.\./ { done = 1 } \
	                                       END { exit bad || !done }'
