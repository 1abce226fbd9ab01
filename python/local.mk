# For setup.py, which configures with -fPIC. libtool would take longer than the compiler.
PLAIN_OBJECTS = $(libinternal_la_OBJECTS:.lo=.o)
python/libveridmd.so: $(PLAIN_OBJECTS)
	$(AM_V_CCLD)$(CC) -shared $(CFLAGS) $(LDFLAGS) -o $@ $(PLAIN_OBJECTS) $(LIBS)

EXTRA_DIST += python/veridmd pyproject.toml setup.py MANIFEST.in
# Not the whole folder, where a build in the source tree leaves its logs.
EXTRA_DIST += tests/python/conftest.py tests/python/stand_ins.py \
	tests/python/test_arrays.py \
	tests/python/test_audit.py \
	tests/python/test_bindings.py \
	tests/python/test_check.py \
	tests/python/test_dmd.py \
	tests/python/test_manual.py \
	tests/python/test_methods.py \
	tests/python/test_pinv.py \
	tests/python/test_process.py \
	tests/python/test_pydmd.py \
	tests/python/test_trajectories.py
SCRIPT_TESTS += tests/python/run.sh
