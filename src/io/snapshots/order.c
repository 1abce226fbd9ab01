/* The order of the files in time, and what their numbers say of their spacing. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "core/rounding.h"
#include "io/snapshots/files.h"
#include "io/snapshots/numbered.h"

/* Times in names are rounded, so steps count as equal within this share. */
static const double step_tolerance = 0.01;

static bool is_letter(char c)
{
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

static bool is_mark(char c)
{
    return c != '\0' && !is_letter(c) && !vdmd_is_digit(c);
}

static int lower_case(char c)
{
    return c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c;
}

/* Whether some locale may put a before b. They differ on case, and on where marks rank, if at all.
 */
static bool may_precede(const char *a, const char *b)
{
    while (*a && *a == *b) {
        a++;
        b++;
    }
    return *a <= *b || is_mark(*a) || is_mark(*b) || lower_case(*a) <= lower_case(*b);
}

static bool is_alphabetical(const vdmd_files *names)
{
    bool is = true;
    for (slong k = 1; is && k < names->count; k++)
        is = may_precede(names->at[k - 1], names->at[k]);
    return is;
}

static int compare(const void *a, const void *b)
{
    const vdmd_numbered *first = a, *second = b;
    int order = vdmd_numbered_compare(first, second);
    return order != 0 ? order : strcmp(first->name, second->name);
}

/* Each gives the first such place, or 0. */
static slong find_descent(const vdmd_numbered *files, slong count)
{
    for (slong k = 1; k < count; k++)
        if (vdmd_numbered_compare(&files[k - 1], &files[k]) > 0)
            return k;
    return 0;
}

static slong find_unlike(const vdmd_numbered *files, slong count)
{
    for (slong k = 1; k < count; k++)
        if (!vdmd_numbered_are_alike(&files[0], &files[k]))
            return k;
    return 0;
}

static slong find_tie(const vdmd_numbered *files, slong count)
{
    for (slong k = 1; k < count; k++)
        if (vdmd_numbered_compare(&files[k - 1], &files[k]) == 0)
            return k;
    return 0;
}

/* The first field that is not the same in all names; or the last, which has no number. */
static slong running_field(const vdmd_numbered *files, slong count)
{
    slong k = 0;
    while (k < files->count - 1 &&
           fmpq_equal(files[0].fields[k].value, files[count - 1].fields[k].value))
        k++;
    return k;
}

static int compare_doubles(const void *a, const void *b)
{
    double first = *(const double *)a, second = *(const double *)b;
    return (first > second) - (first < second);
}

static double step_after(const vdmd_numbered *file, slong field)
{
    fmpq_t step;
    fmpq_init(step);
    fmpq_sub(step, file[1].fields[field].value, file[0].fields[field].value);
    double nearest = vdmd_fmpq_nearest_double(step);
    fmpq_clear(step);
    return nearest;
}

static double median_step(const vdmd_numbered *files, slong count, slong field)
{
    double *steps = vdmd_allocate(count - 1, sizeof *steps);
    for (slong k = 0; k < count - 1; k++)
        steps[k] = step_after(&files[k], field);
    qsort(steps, (size_t)count - 1, sizeof *steps, compare_doubles);
    double median = steps[(count - 2) / 2];
    vdmd_free(steps);
    return median;
}

static bool is_near(double a, double b)
{
    return fabs(a - b) <= step_tolerance * b;
}

/* The files rise, and differ in their numbers alone. Where several numbers share the counting, as
 * in dates, the first stands still at times, and nothing is known of the spacing. */
static void note_spacing(const vdmd_numbered *files, slong count, vdmd_context *ctx)
{
    slong field = running_field(files, count), first = 0, odd = 0;
    double usual = median_step(files, count, field);
    bool are_gaps = true;
    for (slong k = count - 2; k >= 0; k--) {
        double steps = step_after(&files[k], field) / usual;
        if (!(steps > 0))
            return;
        if (is_near(steps, 1))
            continue;
        first = k;
        odd++;
        are_gaps = are_gaps && is_near(steps, round(steps));
    }
    if (odd > 0)
        vdmd_note(ctx,
                  "the numbering has %ld %s%s, %sfrom %s to %s; DMD takes the snapshots as evenly "
                  "spaced",
                  odd, are_gaps ? "gap" : "uneven step", odd > 1 ? "s" : "",
                  odd > 1 ? "the first " : "", files[first].name, files[first + 1].name);
}

static void note_numbering(const vdmd_numbered *files, slong count, vdmd_context *ctx)
{
    slong unlike = find_unlike(files, count), tie = find_tie(files, count);
    if (tie > 0)
        vdmd_note(ctx, "%s and %s have the same number, and each is taken as a snapshot",
                  files[tie - 1].name, files[tie].name);
    else if (unlike == 0)
        note_spacing(files, count, ctx);
    else if (files[0].count > 1 || files[unlike].count > 1)
        vdmd_note(ctx, "%s and %s differ in more than a number; check that they are of one series",
                  files[0].name, files[unlike].name);
}

static void put_in_order(vdmd_files *names, vdmd_numbered *files, vdmd_context *ctx)
{
    slong count = names->count, descent = find_descent(files, count);
    if (descent > 0) {
        const vdmd_numbered *early = &files[descent], *late = early - 1;
        bool differ_in_numbers = vdmd_numbered_are_alike(early, late);
        bool is_matched = names->has_matches && find_unlike(files, count) == 0;
        if (!is_alphabetical(names) && !is_matched) {
            if (differ_in_numbers)
                vdmd_note(ctx,
                          "the files are taken as given, with %s before %s; a quoted pattern "
                          "takes them in the order of their numbers",
                          late->name, early->name);
            return;
        }
        vdmd_note(ctx,
                  "the files are taken in the order of the numbers in their names: %s before %s",
                  early->name, late->name);
        qsort(files, (size_t)count, sizeof *files, compare);
    }
    for (slong k = 0; k < count; k++)
        names->at[k] = files[k].name;
    note_numbering(files, count, ctx);
}

static bool has_numbers(const vdmd_numbered *files, slong count)
{
    bool has = false;
    for (slong k = 0; k < count; k++)
        has = has || files[k].count > 1;
    return has;
}

void vdmd_files_order(vdmd_files *names, vdmd_context *ctx)
{
    vdmd_numbered *files = vdmd_allocate(names->count, sizeof *files);
    for (slong k = 0; k < names->count; k++)
        vdmd_numbered_init(&files[k], names->at[k]);
    if (find_unlike(files, names->count) == 0)
        vdmd_numbered_find_counters(files, names->count);
    if (has_numbers(files, names->count))
        put_in_order(names, files, ctx);
    for (slong k = 0; k < names->count; k++)
        vdmd_numbered_clear(&files[k]);
    vdmd_free(files);
}
