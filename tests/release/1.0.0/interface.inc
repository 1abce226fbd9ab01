FUNCTION(vdmd_audit_algorithms)
FUNCTION(vdmd_audit_bits)
FUNCTION(vdmd_audit_compute)
FUNCTION(vdmd_audit_digits)
FUNCTION(vdmd_audit_eigenvalue_digits)
FUNCTION(vdmd_audit_eigenvalues)
FUNCTION(vdmd_audit_find)
FUNCTION(vdmd_audit_free)
FUNCTION(vdmd_audit_input_digits)
FUNCTION(vdmd_audit_is_absolute)
FUNCTION(vdmd_audit_is_on_wrong_side)
FUNCTION(vdmd_audit_name)
FUNCTION(vdmd_audit_rank)
FUNCTION(vdmd_audit_reference)
FUNCTION(vdmd_certify_dmd)
FUNCTION(vdmd_certify_identification)
FUNCTION(vdmd_certify_pinv)
FUNCTION(vdmd_checker_free)
FUNCTION(vdmd_checker_new)
FUNCTION(vdmd_checker_outcome)
FUNCTION(vdmd_checker_run)
FUNCTION(vdmd_checker_run_file)
FUNCTION(vdmd_claim_text_is_unfinished)
FUNCTION(vdmd_classical_order)
FUNCTION(vdmd_component_format)
FUNCTION(vdmd_context_error)
FUNCTION(vdmd_context_free)
FUNCTION(vdmd_context_get)
FUNCTION(vdmd_context_new)
FUNCTION(vdmd_context_on_note)
FUNCTION(vdmd_context_on_progress)
FUNCTION(vdmd_context_set)
FUNCTION(vdmd_dmd_compute)
FUNCTION(vdmd_dmd_free)
FUNCTION(vdmd_dmd_has_eigenbasis)
FUNCTION(vdmd_dmd_is_closed)
FUNCTION(vdmd_dmd_is_consistent)
FUNCTION(vdmd_dmd_multiplicity)
FUNCTION(vdmd_dmd_part)
FUNCTION(vdmd_dmd_rank)
FUNCTION(vdmd_double_rank)
FUNCTION(vdmd_entry_decimal)
FUNCTION(vdmd_entry_double)
FUNCTION(vdmd_entry_format)
FUNCTION(vdmd_entry_kind)
FUNCTION(vdmd_entry_string)
FUNCTION(vdmd_free)
FUNCTION(vdmd_identification_candidate)
FUNCTION(vdmd_identification_count)
FUNCTION(vdmd_identification_fit)
FUNCTION(vdmd_identification_free)
FUNCTION(vdmd_identification_verdict)
FUNCTION(vdmd_identify)
FUNCTION(vdmd_matrix_can_save)
FUNCTION(vdmd_matrix_clear_denominators)
FUNCTION(vdmd_matrix_columns)
FUNCTION(vdmd_matrix_equal)
FUNCTION(vdmd_matrix_free)
FUNCTION(vdmd_matrix_from_doubles)
FUNCTION(vdmd_matrix_is_complex)
FUNCTION(vdmd_matrix_kind)
FUNCTION(vdmd_matrix_load)
FUNCTION(vdmd_matrix_parse)
FUNCTION(vdmd_matrix_print)
FUNCTION(vdmd_matrix_rows)
FUNCTION(vdmd_matrix_save)
FUNCTION(vdmd_matrix_to_doubles)
FUNCTION(vdmd_matrix_transpose)
FUNCTION(vdmd_method_free)
FUNCTION(vdmd_method_from_matrix)
FUNCTION(vdmd_method_load)
FUNCTION(vdmd_method_name)
FUNCTION(vdmd_method_property)
FUNCTION(vdmd_nearer_name)
FUNCTION(vdmd_options_free)
FUNCTION(vdmd_options_new)
FUNCTION(vdmd_options_set_matrix)
FUNCTION(vdmd_options_set_number)
FUNCTION(vdmd_options_set_text)
FUNCTION(vdmd_outcome_exception)
FUNCTION(vdmd_outcome_grade)
FUNCTION(vdmd_outcome_instances)
FUNCTION(vdmd_outcome_is_as_stated)
FUNCTION(vdmd_outcome_line)
FUNCTION(vdmd_outcome_matrix)
FUNCTION(vdmd_outcome_text)
FUNCTION(vdmd_outcome_verdict)
FUNCTION(vdmd_pinv)
FUNCTION(vdmd_predict)
FUNCTION(vdmd_simulate)
FUNCTION(vdmd_stability_function)
FUNCTION(vdmd_step_matrix)
FUNCTION(vdmd_text_save)
FUNCTION(vdmd_thread_cleanup)
FUNCTION(vdmd_version)
/* NOLINTBEGIN(readability-redundant-declaration) */
typedef struct vdmd_context vdmd_context;
typedef void (*vdmd_listener)(const char *line, void *user);
vdmd_context *vdmd_context_new(void);
void vdmd_context_free(vdmd_context *ctx);
vdmd_status vdmd_context_set(vdmd_context *ctx, vdmd_setting setting, long value);
long vdmd_context_get(const vdmd_context *ctx, vdmd_setting setting);
void vdmd_context_on_note(vdmd_context *ctx, vdmd_listener listener, void *user);
void vdmd_context_on_progress(vdmd_context *ctx, vdmd_listener listener, void *user);
const char *vdmd_context_error(const vdmd_context *ctx);
void vdmd_free(void *memory);
void vdmd_thread_cleanup(void);
const char *vdmd_nearer_name(const char *typed, const char *best, const char *other);
const char *vdmd_version(void);
typedef struct vdmd_matrix vdmd_matrix;
vdmd_status vdmd_matrix_from_doubles(vdmd_matrix **matrix, const double *values, long rows, long columns, int layout, vdmd_context *ctx);
vdmd_status vdmd_matrix_to_doubles(double *values, const vdmd_matrix *matrix, int layout, vdmd_context *ctx);
void vdmd_matrix_free(vdmd_matrix *matrix);
long vdmd_matrix_rows(const vdmd_matrix *matrix);
long vdmd_matrix_columns(const vdmd_matrix *matrix);
bool vdmd_matrix_is_complex(const vdmd_matrix *matrix);
vdmd_kind vdmd_matrix_kind(const vdmd_matrix *matrix);
void vdmd_matrix_transpose(vdmd_matrix *matrix);
bool vdmd_matrix_equal(const vdmd_matrix *a, const vdmd_matrix *b);
vdmd_status vdmd_matrix_clear_denominators(vdmd_matrix **numerators, vdmd_matrix **denominator, const vdmd_matrix *matrix, vdmd_context *ctx);
vdmd_kind vdmd_entry_kind(const vdmd_matrix *matrix, long row, long column, vdmd_component component);
double vdmd_entry_double(const vdmd_matrix *matrix, long row, long column, vdmd_component component);
char *vdmd_entry_string(const vdmd_matrix *matrix, long row, long column, vdmd_component component, long digits);
char *vdmd_entry_decimal(char **radius, const vdmd_matrix *matrix, long row, long column, vdmd_component component, long digits);
typedef struct vdmd_options vdmd_options;
vdmd_options *vdmd_options_new(void);
void vdmd_options_free(vdmd_options *options);
bool vdmd_options_set_matrix(vdmd_options *options, vdmd_matrix_option option, const vdmd_matrix *value);
bool vdmd_options_set_number(vdmd_options *options, vdmd_number_option option, long value);
bool vdmd_options_set_text(vdmd_options *options, vdmd_text_option option, const char *value);
vdmd_status vdmd_pinv(vdmd_matrix **pinv, long *rank, const vdmd_matrix *x, vdmd_context *ctx);
typedef struct vdmd_dmd vdmd_dmd;
vdmd_status vdmd_dmd_compute(vdmd_dmd **dmd, const vdmd_matrix *snapshots, unsigned parts, const vdmd_options *options, vdmd_context *ctx);
void vdmd_dmd_free(vdmd_dmd *dmd);
long vdmd_dmd_rank(const vdmd_dmd *dmd);
const vdmd_matrix *vdmd_dmd_part(const vdmd_dmd *dmd, vdmd_part part);
long vdmd_dmd_multiplicity(const vdmd_dmd *dmd, long index);
vdmd_answer vdmd_dmd_is_closed(const vdmd_dmd *dmd);
vdmd_answer vdmd_dmd_is_consistent(const vdmd_dmd *dmd);
vdmd_answer vdmd_dmd_has_eigenbasis(const vdmd_dmd *dmd);
vdmd_status vdmd_predict(vdmd_matrix **trajectory, bool *in_span, const vdmd_matrix *snapshots, const vdmd_matrix *x0, long steps, const vdmd_options *options, vdmd_context *ctx);
typedef struct vdmd_audit vdmd_audit;
vdmd_status vdmd_audit_compute(vdmd_audit **audit, const vdmd_matrix *snapshots, const vdmd_options *options, vdmd_context *ctx);
void vdmd_audit_free(vdmd_audit *audit);
const vdmd_dmd *vdmd_audit_reference(const vdmd_audit *audit);
long vdmd_audit_rank(const vdmd_audit *audit, vdmd_rank_kind kind);
double vdmd_audit_input_digits(const vdmd_audit *audit);
long vdmd_audit_algorithms(const vdmd_audit *audit);
long vdmd_audit_find(const vdmd_audit *audit, const char *name);
const char *vdmd_audit_name(const vdmd_audit *audit, long algorithm);
long vdmd_audit_bits(const vdmd_audit *audit, long algorithm);
double vdmd_audit_digits(const vdmd_audit *audit, long algorithm, vdmd_measure measure);
double vdmd_audit_eigenvalue_digits(const vdmd_audit *audit, long algorithm, long index);
bool vdmd_audit_is_absolute(const vdmd_audit *audit, long index);
bool vdmd_audit_is_on_wrong_side(const vdmd_audit *audit, long algorithm, long index);
const vdmd_matrix *vdmd_audit_eigenvalues(const vdmd_audit *audit, long algorithm);
vdmd_status vdmd_double_rank(long *rank, const vdmd_matrix *snapshots, const vdmd_options *options, vdmd_context *ctx);
typedef struct vdmd_method vdmd_method;
const char *vdmd_method_name(long index);
vdmd_status vdmd_method_load(vdmd_method **method, const char *source, vdmd_context *ctx);
vdmd_status vdmd_method_from_matrix(vdmd_method **method, const vdmd_matrix *tableau, vdmd_context *ctx);
void vdmd_method_free(vdmd_method *method);
long vdmd_method_property(const vdmd_method *method, vdmd_property property);
vdmd_status vdmd_stability_function(vdmd_matrix **numerator, vdmd_matrix **denominator, const vdmd_method *method, vdmd_context *ctx);
vdmd_status vdmd_classical_order(long *order, char **condition, vdmd_matrix **residual, const vdmd_method *method, vdmd_context *ctx);
vdmd_status vdmd_step_matrix(vdmd_matrix **step_matrix, vdmd_matrix **polynomial, const vdmd_method *method, const vdmd_matrix *f, const vdmd_matrix *h, vdmd_context *ctx);
vdmd_status vdmd_simulate(vdmd_matrix **trajectory, const vdmd_matrix *f, const vdmd_matrix *x0, long steps, const vdmd_method *method, const vdmd_matrix *h, vdmd_context *ctx);
typedef struct vdmd_identification vdmd_identification;
vdmd_status vdmd_identify(vdmd_identification **result, const vdmd_matrix *snapshots, const vdmd_method *method, const vdmd_matrix *h, const vdmd_options *options, vdmd_context *ctx);
void vdmd_identification_free(vdmd_identification *result);
vdmd_identity vdmd_identification_verdict(const vdmd_identification *result);
const char *vdmd_identification_count(const vdmd_identification *result);
const vdmd_dmd *vdmd_identification_fit(const vdmd_identification *result);
const vdmd_matrix *vdmd_identification_candidate(const vdmd_identification *result, long index);
typedef struct vdmd_checker vdmd_checker;
typedef struct vdmd_outcome vdmd_outcome;
vdmd_status vdmd_checker_new(vdmd_checker **checker, const vdmd_options *options, vdmd_context *ctx);
void vdmd_checker_free(vdmd_checker *checker);
vdmd_status vdmd_checker_run(vdmd_checker *checker, const char *text, const char *name, vdmd_context *ctx);
vdmd_status vdmd_checker_run_file(vdmd_checker *checker, const char *path, vdmd_context *ctx);
bool vdmd_claim_text_is_unfinished(const char *text);
const vdmd_outcome *vdmd_checker_outcome(const vdmd_checker *checker, long index);
vdmd_verdict vdmd_outcome_verdict(const vdmd_outcome *outcome);
vdmd_grade vdmd_outcome_grade(const vdmd_outcome *outcome);
bool vdmd_outcome_is_as_stated(const vdmd_outcome *outcome);
long vdmd_outcome_line(const vdmd_outcome *outcome);
long vdmd_outcome_instances(const vdmd_outcome *outcome);
const char *vdmd_outcome_text(const vdmd_outcome *outcome, vdmd_outcome_field field);
const char *vdmd_outcome_exception(const vdmd_outcome *outcome, long index);
const vdmd_matrix *vdmd_outcome_matrix(const vdmd_outcome *outcome);
vdmd_status vdmd_certify_pinv(char **text, const vdmd_matrix *pinv, const vdmd_matrix *x, vdmd_context *ctx);
vdmd_status vdmd_certify_dmd(char **text, const vdmd_dmd *dmd, const vdmd_matrix *snapshots, const vdmd_options *options, vdmd_context *ctx);
vdmd_status vdmd_certify_identification(char **text, const vdmd_identification *result, const vdmd_matrix *snapshots, const vdmd_method *method, const vdmd_matrix *h, const vdmd_options *options, vdmd_context *ctx);
vdmd_status vdmd_matrix_load(vdmd_matrix **matrix, const char *source, const vdmd_options *options, vdmd_context *ctx);
vdmd_status vdmd_matrix_parse(vdmd_matrix **matrix, const char *literal, const vdmd_options *options, vdmd_context *ctx);
vdmd_status vdmd_matrix_save(const char *path, const vdmd_matrix *matrix, vdmd_context *ctx);
vdmd_status vdmd_matrix_can_save(const char *path, vdmd_context *ctx);
vdmd_status vdmd_text_save(const char *path, const char *text, vdmd_context *ctx);
char *vdmd_entry_format(const vdmd_matrix *matrix, long row, long column, vdmd_notation notation, long digits);
char *vdmd_component_format(const vdmd_matrix *matrix, long row, long column, vdmd_component component, vdmd_notation notation, long digits);
vdmd_status vdmd_matrix_print(FILE *stream, const vdmd_matrix *matrix, vdmd_notation notation, vdmd_context *ctx);
/* NOLINTEND(readability-redundant-declaration) */
CONSTANT(VDMD_OK, 0)
CONSTANT(VDMD_INVALID, 1)
CONSTANT(VDMD_LIMIT, 2)
CONSTANT(VDMD_IO, 3)
CONSTANT(VDMD_UNDEFINED, 4)
CONSTANT(VDMD_UNDECIDED, 5)
CONSTANT(VDMD_DIGITS, 0)
CONSTANT(VDMD_MAX_BITS, 1)
CONSTANT(VDMD_START_BITS, 2)
CONSTANT(VDMD_THREADS, 3)
CONSTANT(VDMD_EXACT, 0)
CONSTANT(VDMD_ENCLOSED, 1)
CONSTANT(VDMD_FLOATING, 2)
CONSTANT(VDMD_RE, 0)
CONSTANT(VDMD_IM, 1)
CONSTANT(VDMD_ROW_MAJOR, 0)
CONSTANT(VDMD_COLUMN_MAJOR, 1)
CONSTANT(VDMD_COMPLEX, 2)
CONSTANT(VDMD_OPTION_NEXT, 0)
CONSTANT(VDMD_OPTION_STEP, 1)
CONSTANT(VDMD_OPTION_TRANSFORM, 2)
CONSTANT(VDMD_OPTION_RADIUS, 3)
CONSTANT(VDMD_OPTION_YOUR_EIGENVALUES, 4)
CONSTANT(VDMD_OPTION_YOUR_MATRIX, 5)
CONSTANT(VDMD_OPTION_RANK, 0)
CONSTANT(VDMD_OPTION_EXACT, 1)
CONSTANT(VDMD_OPTION_CANDIDATES, 2)
CONSTANT(VDMD_OPTION_TRIALS, 3)
CONSTANT(VDMD_OPTION_SEED, 4)
CONSTANT(VDMD_OPTION_ROWS, 5)
CONSTANT(VDMD_OPTION_AS_DOUBLE, 6)
CONSTANT(VDMD_OPTION_SKIP, 7)
CONSTANT(VDMD_OPTION_HEADER, 8)
CONSTANT(VDMD_OPTION_LABELS, 9)
CONSTANT(VDMD_OPTION_AS_SNAPSHOTS, 10)
CONSTANT(VDMD_OPTION_COLUMNS, 0)
CONSTANT(VDMD_OPTION_DELIMITER, 1)
CONSTANT(VDMD_OPTION_DECIMAL, 2)
CONSTANT(VDMD_OPTION_BITS, 3)
CONSTANT(VDMD_NO, 0)
CONSTANT(VDMD_YES, 1)
CONSTANT(VDMD_UNKNOWN, 2)
CONSTANT(VDMD_MATRIX, 1)
CONSTANT(VDMD_CHARPOLY, 2)
CONSTANT(VDMD_EIGENVALUES, 4)
CONSTANT(VDMD_MODES, 8)
CONSTANT(VDMD_AMPLITUDES, 16)
CONSTANT(VDMD_CONTINUOUS, 32)
CONSTANT(VDMD_SINGULAR_VALUES, 64)
CONSTANT(VDMD_RESIDUAL, 128)
CONSTANT(VDMD_SPECTRUM, 256)
CONSTANT(VDMD_DOUBLE_RANK, 0)
CONSTANT(VDMD_NUMERICAL_RANK, 1)
CONSTANT(VDMD_PROVED_RANK, 2)
CONSTANT(VDMD_WORST_DIGITS, 0)
CONSTANT(VDMD_ROUNDOFF_DIGITS, 1)
CONSTANT(VDMD_MATRIX_DIGITS, 2)
CONSTANT(VDMD_STAGES, 0)
CONSTANT(VDMD_IS_EXPLICIT, 1)
CONSTANT(VDMD_DEGREE, 2)
CONSTANT(VDMD_LINEAR_ORDER, 3)
CONSTANT(VDMD_ODD_STAGE, 4)
CONSTANT(VDMD_UNIQUE, 0)
CONSTANT(VDMD_AMBIGUOUS, 1)
CONSTANT(VDMD_PARTIAL, 2)
CONSTANT(VDMD_NONE, 3)
CONSTANT(VDMD_HOLDS, 0)
CONSTANT(VDMD_REFUTED, 1)
CONSTANT(VDMD_OPEN, 2)
CONSTANT(VDMD_VALUE, 3)
CONSTANT(VDMD_GRADE_EXACT, 0)
CONSTANT(VDMD_GRADE_SYMBOLIC, 1)
CONSTANT(VDMD_GRADE_ENCLOSED, 2)
CONSTANT(VDMD_GRADE_SAMPLED, 3)
CONSTANT(VDMD_TITLE, 0)
CONSTANT(VDMD_FILE, 1)
CONSTANT(VDMD_WITNESS, 2)
CONSTANT(VDMD_REASON, 3)
CONSTANT(VDMD_PRINTED, 4)
CONSTANT(VDMD_CSV, 0)
CONSTANT(VDMD_JSON, 1)
CONSTANT(VDMD_LATEX, 2)
CONSTANT(VDMD_TEXT, 3)
CONSTANT(VDMD_SHORT, 4)
