#!/usr/bin/env bash
# The library's reports under a locale whose decimal mark is a comma.
# shellcheck source=tests/support/cli.sh
. "$SOURCE_DIR/tests/support/cli.sh"

# Under LOCPATH, glibc leaks a few bytes while p11-kit is loaded, before main.
echo 'leak:__argz_add_sep' >suppressions

in_german() {
    env LOCPATH="$scratch" LC_ALL=de_DE LSAN_OPTIONS="suppressions=$scratch/suppressions" "$@"
}

passes_in_german() {
    in_german "$(dirname "$VERIDMD")/tests/test-report" the_locale >stdout 2>stderr &&
        grep -q '^ok 1' stdout
}

localedef -i de_DE -f ISO-8859-1 "$scratch/de_DE" 2>/dev/null
if [ "$(in_german locale decimal_point 2>/dev/null)" = , ]; then
    check "a decimal comma changes no report" passes_in_german
else
    skip "no German locale can be built (Debian package: locales)"
fi
finish
