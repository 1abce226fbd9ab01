/* The files that a command writes. */
#include <errno.h>
#include <libgen.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>
#include <unistd.h>

#include "cli/command.h"

const option output_options[] = {
    {"--format", "FORMAT", "text (the default), json, csv or latex; for check also tap"},
    {"--digits", "D", "significant digits of enclosed values (20)"},
    {"--max-bits", "N",
     "give up as undecided beyond this precision (16384, or more for many digits)"},
    {"-o", "FILE", "write the result as .csv, .json, .tex, .npy, .npz, .mat, .h5 or .mtx"},
    {"--plot", "FILE.svg", "draw the result"},
    {"--threads", "N", "threads to use (one for each processor, up to 8)"},
    {"--quiet", NULL, "no notes and no progress on standard error"},
    {0}};

bool has_extension(const char *path, const char *extension)
{
    const char *dot = strrchr(path, '.');
    return dot && strcasecmp(dot, extension) == 0;
}

static bool is_redirected_to(int descriptor, const char *path)
{
    struct stat stream, file;
    return fstat(descriptor, &stream) == 0 && S_ISREG(stream.st_mode) && stat(path, &file) == 0 &&
           stream.st_dev == file.st_dev && stream.st_ino == file.st_ino;
}

/* Before the work, which may be long, and before another output has replaced its file. */
static void require_writable(invocation *call, const char *path)
{
    char *copy = format_string("%s", path);
    bool exists = access(path, F_OK) == 0;
    if (access(exists ? path : dirname(copy), W_OK) != 0)
        fail(call, "%s: cannot write: %s", path, strerror(errno));
    free(copy);
}

static void reserve(invocation *call, const char *name)
{
    const char *path = option_text(call, name);
    if (!path)
        return;
    if (is_redirected_to(STDOUT_FILENO, path))
        fail(call, "%s %s and standard output are the same file; give each its own", name, path);
    if (is_redirected_to(STDERR_FILENO, path))
        fail(call, "%s %s and standard error are the same file; give each its own", name, path);
    succeeds(call, vdmd_reserve_output(path, name, call->ctx), NULL);
    if (leads(call))
        require_writable(call, path);
}

void reserve_outputs(invocation *call)
{
    const char *output = option_text(call, "-o"), *plot = option_text(call, "--plot");
    if (output)
        succeeds(call, vdmd_matrix_can_save(output, call->ctx), NULL);
    if (plot && !has_extension(plot, ".svg"))
        fail(call, "--plot %s: plots are SVG, so the name must end in .svg", plot);
    reserve(call, "-o");
    reserve(call, "--certificate");
    reserve(call, "--plot");
}

const vdmd_matrix *with_all_states(invocation *call, const vdmd_matrix *result, int sides)
{
    vdmd_matrix *restored;
    if (!result || !call->mask || !sides ||
        !succeeds(call, vdmd_matrix_restore(&restored, result, call->mask, sides, call->ctx), NULL))
        return result;
    return keep(call, restored);
}

void refuse_main_matrix(invocation *call, const char *reason)
{
    if (option_text(call, "-o"))
        fail(call, "-o %s: %s", option_text(call, "-o"), reason);
}

void save_main_matrix(invocation *call, const vdmd_matrix *matrix)
{
    const char *path = option_text(call, "-o");
    if (!matrix)
        refuse_main_matrix(call, "this run has no matrix to write");
    if (path && !call->exit_code && (leads(call) || vdmd_matrix_is_shared(matrix)))
        succeeds(call, vdmd_matrix_save(path, matrix, call->ctx), NULL);
}

void save_text(invocation *call, const char *name, const char *text)
{
    if (!call->exit_code && leads(call))
        succeeds(call, vdmd_text_save(option_text(call, name), text, call->ctx), NULL);
}

void save_certificate(invocation *call, vdmd_status status, char **text)
{
    if (succeeds(call, status, "--certificate"))
        save_text(call, "--certificate", *text);
    vdmd_free(*text);
}
