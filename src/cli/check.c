#include <ctype.h>
#include <dirent.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "cli/calculator.h"

typedef struct {
    invocation *call;
    vdmd_checker *checker;
    long files;
    int worst; /* exit code of the errors so far */
} checking;

/* One file's error does not keep the others from being checked. */
static void absorb_error(checking *c)
{
    if (c->call->exit_code && c->worst != EXIT_ERROR)
        c->worst = c->call->exit_code;
    c->call->exit_code = EXIT_DONE;
}

static long outcome_count(const checking *c, long at_least)
{
    while (vdmd_checker_outcome(c->checker, at_least))
        at_least++;
    return at_least;
}

/* An emptied certificate must not pass. */
static void check_file(checking *c, const char *path)
{
    long before = outcome_count(c, 0);
    c->files++;
    if (succeeds(c->call, vdmd_checker_run_file(c->checker, path, c->call->ctx), NULL) &&
        outcome_count(c, before) == before)
        fail(c->call, "%s: there is no claim in it",
             strcmp(path, "-") == 0 ? "standard input" : path);
    absorb_error(c);
}

static bool is_folder(const char *path, int (*inspect)(const char *, struct stat *))
{
    struct stat about;
    return inspect(path, &about) == 0 && S_ISDIR(about.st_mode);
}

/* Numbers in names compare by value, so that 3.2 comes before 3.10. */
static int natural_order(const struct dirent **left, const struct dirent **right)
{
    const char *a = (*left)->d_name, *b = (*right)->d_name;
    for (; *a && *a == *b; a++, b++)
        if (strspn(a, "0123456789") != strspn(b, "0123456789"))
            break;
    int longer = (int)strspn(a, "0123456789") - (int)strspn(b, "0123456789");
    return longer != 0 && isdigit((unsigned char)*a) && isdigit((unsigned char)*b) ? longer
                                                                                   : strcmp(a, b);
}

/* Links to folders are not followed, since they may loop. */
static void check_folder(checking *c, const char *folder)
{
    struct dirent **entries;
    int count = scandir(folder, &entries, NULL, natural_order);
    if (count < 0) {
        fail(c->call, "%s: cannot open: %s", folder, strerror(errno));
        absorb_error(c);
        return;
    }
    for (int k = 0; k < count; k++) {
        const char *name = entries[k]->d_name, *extension = strrchr(name, '.');
        char *path =
            format_string("%s%s%s", folder, folder[strlen(folder) - 1] == '/' ? "" : "/", name);
        if (*name != '.' && is_folder(path, lstat))
            check_folder(c, path);
        else if (*name != '.' && extension && strcmp(extension, ".claim") == 0)
            check_file(c, path);
        free(path);
        free(entries[k]);
    }
    free((void *)entries);
}

static void check_path(checking *c, const char *path)
{
    long before = c->files;
    struct stat unused;
    if (strpbrk(path, "([=") && lstat(path, &unused) != 0) {
        fail(c->call, "%s: there is no such file; an expression follows -e", path);
        absorb_error(c);
        return;
    }
    if (is_folder(path, stat))
        check_folder(c, path);
    else
        check_file(c, path);
    if (c->files == before)
        fail(c->call, "%s: there is no .claim file in it", path);
    absorb_error(c);
}

/* From the environment, beside the program if the installation was moved, or as configured. */
static char *proofs_folder(void)
{
    const char *named = getenv("VERIDMD_PROOFS");
    char *program = named ? NULL : realpath("/proc/self/exe", NULL), *folder = NULL;
    if (program) {
        char *beside = format_string("%.*s/../share/veridmd/proofs",
                                     (int)(strrchr(program, '/') - program), program);
        folder = realpath(beside, NULL);
        free(beside);
    }
    free(program);
    return folder ? folder : format_string("%s", named ? named : PROOFS_FOLDER);
}

static bool check_arguments(checking *c)
{
    bool has_any = false;
    for (const argument *it = c->call->arguments; it < c->call->arguments + c->call->argument_count;
         it++) {
        if (!it->option) {
            check_path(c, it->value);
        } else if (strcmp(it->option->name, "-e") == 0) {
            succeeds(c->call, vdmd_checker_run(c->checker, it->value, "-e", c->call->ctx), NULL);
            absorb_error(c);
        } else if (strcmp(it->option->name, "--paper") == 0) {
            char *folder = proofs_folder();
            check_path(c, folder);
            free(folder);
        } else {
            continue;
        }
        has_any = true;
    }
    return has_any;
}

static const vdmd_matrix *last_value(const checking *c)
{
    const vdmd_matrix *found = NULL;
    for (long k = 0; vdmd_checker_outcome(c->checker, k); k++)
        if (vdmd_outcome_verdict(vdmd_checker_outcome(c->checker, k)) == VDMD_VALUE)
            found = vdmd_outcome_matrix(vdmd_checker_outcome(c->checker, k));
    return found;
}

/* With nothing proved, the verdicts say more than an error would. */
static void save_proofs(const checking *c)
{
    char *text;
    if (!option_text(c->call, "--certificate") || c->worst == EXIT_ERROR)
        return;
    vdmd_status status = vdmd_certify_theorems(&text, c->checker, c->call->ctx);
    bool is_all_as_stated = !c->worst;
    for (long k = 0; vdmd_checker_outcome(c->checker, k); k++)
        is_all_as_stated =
            is_all_as_stated && vdmd_outcome_is_as_stated(vdmd_checker_outcome(c->checker, k));
    if (status == VDMD_OK || is_all_as_stated)
        save_certificate(c->call, status, &text);
    if (!is_all_as_stated)
        note(c->call,
             status == VDMD_OK ? "%s holds only the theorems that were proved"
                               : "nothing was proved, so %s was not written",
             option_text(c->call, "--certificate"));
}

/* An error outweighs the verdict, and what is undecided outside the claims only a good one. */
static int report_outcomes(checking *c)
{
    invocation *call = c->call;
    unsigned style =
        style_of(call) | (c->files > 1 ? VDMD_MANY_FILES : 0) | (c->worst ? VDMD_CUT_SHORT : 0);
    vdmd_report *report;
    succeeds(call, vdmd_report_claims(&report, c->checker, 0, style, call->ctx), NULL);
    if (!c->worst)
        save_main_matrix(call, last_value(c));
    save_proofs(c);
    int exit_code = conclude(call, report);
    bool is_outweighed = c->worst == EXIT_ERROR || exit_code == EXIT_DONE;
    return is_outweighed && !call->exit_code ? c->worst : exit_code;
}

static int run(invocation *call)
{
    check_combination(call, NULL);
    if (option_text(call, "--trials"))
        vdmd_options_set_number(call->options, VDMD_OPTION_TRIALS,
                                option_number(call, "--trials", 1, 1));
    if (option_text(call, "--seed"))
        vdmd_options_set_number(call->options, VDMD_OPTION_SEED,
                                option_number(call, "--seed", 0, 0));
    vdmd_options_set_number(call->options, VDMD_OPTION_PROVE, option_text(call, "--prove") != NULL);
    vdmd_options_set_number(call->options, VDMD_OPTION_NO_SAMPLING,
                            option_text(call, "--no-sampling") != NULL);
    checking c = {.call = call};
    if (call->exit_code ||
        !succeeds(call, vdmd_checker_new(&c.checker, call->options, call->ctx), "--trials"))
        return call->exit_code;
    bool has_input = check_arguments(&c), is_interactive = !has_input && isatty(STDIN_FILENO);
    if (!has_input && !is_interactive)
        check_file(&c, "-");
    int exit_code = is_interactive ? run_calculator(call, c.checker) : report_outcomes(&c);
    vdmd_checker_free(c.checker);
    return exit_code;
}

static const option options[] = {
    {"-e", "TEXT", "check this text; may be given several times"},
    {"--paper", NULL, "check the installed claims on Heiland and Unger's paper"},
    {"--trials", "N", "instances to draw for forall (100), and most cases to exhaust (10000)"},
    {"--seed", "N", "the seed of those instances (1)"},
    {"--prove", NULL, "try to prove each sampled claim for all sizes, as a theorem"},
    {"--no-sampling", NULL, "prove theorems without first searching for a counterexample"},
    {"--certificate", "FILE", "write the proofs, as a claim file that is checked with no search"},
    {0}};

const command check_command = {
    .name = "check",
    .usage = "[FILE or FOLDER]... [-e TEXT] [--paper]",
    .summary = "verdicts on claims; alone, an exact calculator",
    .details =
        "Checks claims written in Octave's notation, exactly. With no argument it reads standard\n"
        "input, and on a terminal it is a calculator. A block looks like this:\n\n"
        "  claim \"Transposing commutes with pinv\"        % or: refute \"...\"\n"
        "    forall n in 1:4, m in 1:4, X in matrix(n, m)  % or: symbol h\n"
        "    assume rank(X) > 0\n"
        "    assert pinv(X') == pinv(X)'\n"
        "  end\n\n"
        "With theorem in place of claim, it must be proved for all sizes, powers and scalars.\n\n"
        "Algebra:  pinv inv rank det trace null norm eig svd poly polyval polyvalm expm logm "
        "sqrtm\n"
        "Building: eye zeros ones diag kron blkdiag repmat reshape hankel toeplitz symbolic load\n"
        "Entries:  abs real imag conj sqrt exp log sum mean min max size numel subs all any "
        "isequal\n"
        "DMD:      dmd truncated_dmd projector trajectory rkstep identify\n"
        "Domains:  a:b {set} rational matrix complex_matrix invertible orthogonal symmetric skew\n"
        "          positive projection\n"
        "Also 2i, f = @(A) A'*A, for, and if ... elseif ... else ... end.\n"
        "Unlike in Octave, A != B is !(A == B), and null gives a rational basis.",
    .example = "-e 'assert pinv([1 2; 1 2]) == [1 1; 2 2] / 10'",
    .options = options,
    .most_operands = -1,
    .run = run};
