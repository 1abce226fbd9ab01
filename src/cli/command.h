/* A command, its options, and one invocation of it. */
#ifndef CLI_COMMAND_H
#define CLI_COMMAND_H

#include <veridmd.h>

#include "cli/memory.h"

enum { EXIT_DONE = 0, EXIT_NOT_AS_STATED = 1, EXIT_ERROR = 2, EXIT_UNDECIDED = 3 };
enum { EXIT_UNSHARED = -1 }; /* never the program's: the first of a team starts again alone */

/* The processes that run one command together. */
typedef struct {
    long member, members;
    vdmd_combiner combine;
} team;

typedef struct {
    const char *name;  /* with its dashes; NULL ends a table */
    const char *value; /* what follows it, or NULL for a flag */
    const char *help;
} option;

typedef struct invocation invocation;

typedef struct {
    const char *name, *usage, *summary, *details, *example;
    const option *options;
    bool reads_data;                   /* and so takes the options of input_options */
    bool has_model;                    /* and so takes those of model_options */
    int least_operands, most_operands; /* -1 for any number */
    int (*run)(invocation *call);
} command;

extern const command pinv_command, dmd_command, predict_command, rk_command, simulate_command,
    identify_command, audit_command, check_command;
extern const command *const commands[];
extern const option model_options[], input_options[], output_options[];

typedef struct {
    const option *option; /* NULL for an operand */
    const char *value;
} argument;

struct invocation {
    const command *command;
    argument *arguments;
    int argument_count;
    unsigned format;
    vdmd_context *ctx;
    vdmd_options *options;
    vdmd_matrix **matrices; /* freed with the invocation */
    int matrix_count;
    const vdmd_matrix *data; /* one of them, once it is loaded */
    vdmd_mask *mask;         /* the states that are left out of it */
    bool has_read_stdin;
    int exit_code; /* of the first failure; once it is set, the helpers below do nothing */

    const team *team; /* or NULL */
    char *failure;    /* its message, which a team keeps until it has settled */
    bool is_settled;
    char **said; /* NULL, or the notes so far, which a second start does not repeat */
};

/* arguments.c */
void parse_arguments(invocation *call, int argc, char **argv);

/* help.c */
void print_help(const command *chosen);

/* dispatch.c; all that main does. The team may be NULL */
int run_program(int argc, char **argv, const team *members);

/* run.c */
int run_command(const command *chosen, int argc, char **argv, const team *members);

/* team.c and settle.c; these do nothing without a team */
/* Once the arguments are parsed. Ends the work if they need all the rows in one place. */
void join_team(invocation *call);
/* Makes a failure of any member the failure of all, and prints its message once. */
void settle_with_team(invocation *call);

/* invocation.c */
/* The last value given, "" for a flag, or NULL. */
const char *option_text(const invocation *call, const char *name);
const char *required_text(invocation *call, const char *name);
long option_number(invocation *call, const char *name, long least, long fallback);
/* The first operand, or NULL. */
const char *operand(const invocation *call);
int operand_count(const invocation *call);
/* Frees the matrix with the invocation, and returns it. */
const vdmd_matrix *keep(invocation *call, vdmd_matrix *matrix);
void fail(invocation *call, const char *format, ...) PRINTF_LIKE(2, 3);
void note(const invocation *call, const char *format, ...) PRINTF_LIKE(2, 3);
/* Whether this is the only process, or the first of its team. */
bool leads(const invocation *call);
/* Notes why, and ends the team's work. */
void leave_to_leader(invocation *call, const char *reason);
/* Prints the context's message on failure, after `subject` unless that is NULL. */
bool succeeds(invocation *call, vdmd_status status, const char *subject);
/* Fails if the options that were given do not go together. An operand counts as the option of that
 * name, unless it is NULL. */
void check_combination(invocation *call, const char *operand_name);

/* report.c */
unsigned style_of(const invocation *call);
/* Where the format has no sentences, makes the advice a note. */
void note_advice(const invocation *call, const vdmd_report *report);
/* For --plot. Does nothing without that option, or after a failure. */
void save_plot(invocation *call, const vdmd_report *report);
/* Prints the report unless something has failed, frees it, and gives the exit code. */
int conclude(invocation *call, vdmd_report *report);

/* output.c */
/* Before any input is read: checks the names of the outputs, and that they replace nothing used. */
void reserve_outputs(invocation *call);
/* With its dot, in either case. */
bool has_extension(const char *path, const char *extension);
/* For -o, and for the text of --plot and --certificate. */
void save_main_matrix(invocation *call, const vdmd_matrix *matrix);
/* The result with the states that were left out back along `sides`. NULL stays NULL. */
const vdmd_matrix *with_all_states(invocation *call, const vdmd_matrix *result, int sides);
/* Fails if -o was given. */
void refuse_main_matrix(invocation *call, const char *reason);
void save_text(invocation *call, const char *name, const char *text);
/* Saves the text of a certificate if the status allows, and frees it. */
void save_certificate(invocation *call, vdmd_status status, char **text);

/* model.c; these fill call->options */
void load_rank(invocation *call);
void load_delay(invocation *call);
void load_model(invocation *call);

/* input.c; each gives NULL if its option is absent or something has failed */
/* The operands; and with them --next, into call->options. */
const vdmd_matrix *load_data(invocation *call, bool are_snapshots);
const vdmd_matrix *load_matrix(invocation *call, const char *name);
/* One that runs in time, and so follows --rows. */
const vdmd_matrix *load_series(invocation *call, const char *name);
/* One whose `sides` run over the states, `delay` times over, and so follow --drop-missing. */
const vdmd_matrix *load_by_state(invocation *call, const char *name, int sides, long delay);
/* --from, which has a state's values in a row or a column, or with a delay is a series. */
const vdmd_matrix *load_start(invocation *call);
const vdmd_matrix *load_number(invocation *call, const char *name);
/* For vdmd_method_free. */
vdmd_method *load_method(invocation *call, const char *source);
/* The data's name for messages, or NULL for a literal or several files. */
const char *data_name(const invocation *call);

#endif
