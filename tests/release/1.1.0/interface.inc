FUNCTION(vdmd_audit_advised_digits)
FUNCTION(vdmd_audit_algorithms)
FUNCTION(vdmd_audit_bits)
FUNCTION(vdmd_audit_cause)
FUNCTION(vdmd_audit_clustered_modes)
FUNCTION(vdmd_audit_compute)
FUNCTION(vdmd_audit_compute_for)
FUNCTION(vdmd_audit_compute_gated)
FUNCTION(vdmd_audit_digits)
FUNCTION(vdmd_audit_eigenvalue_digits)
FUNCTION(vdmd_audit_eigenvalues)
FUNCTION(vdmd_audit_explained_digits)
FUNCTION(vdmd_audit_explanation)
FUNCTION(vdmd_audit_find)
FUNCTION(vdmd_audit_free)
FUNCTION(vdmd_audit_has_mispaired_modes)
FUNCTION(vdmd_audit_has_projected_modes)
FUNCTION(vdmd_audit_input_digits)
FUNCTION(vdmd_audit_is_absolute)
FUNCTION(vdmd_audit_is_on_wrong_side)
FUNCTION(vdmd_audit_judged)
FUNCTION(vdmd_audit_name)
FUNCTION(vdmd_audit_noise)
FUNCTION(vdmd_audit_rank)
FUNCTION(vdmd_audit_reference)
FUNCTION(vdmd_audit_suggests_delays)
FUNCTION(vdmd_certify_dmd)
FUNCTION(vdmd_certify_identification)
FUNCTION(vdmd_certify_pinv)
FUNCTION(vdmd_certify_theorems)
FUNCTION(vdmd_check_combination)
FUNCTION(vdmd_check_step)
FUNCTION(vdmd_checker_free)
FUNCTION(vdmd_checker_new)
FUNCTION(vdmd_checker_outcome)
FUNCTION(vdmd_checker_run)
FUNCTION(vdmd_checker_run_file)
FUNCTION(vdmd_claim_text_is_unfinished)
FUNCTION(vdmd_classical_order)
FUNCTION(vdmd_component_format)
FUNCTION(vdmd_context_cancel)
FUNCTION(vdmd_context_error)
FUNCTION(vdmd_context_free)
FUNCTION(vdmd_context_get)
FUNCTION(vdmd_context_new)
FUNCTION(vdmd_context_on_note)
FUNCTION(vdmd_context_on_progress)
FUNCTION(vdmd_context_resume)
FUNCTION(vdmd_context_set)
FUNCTION(vdmd_dmd_compute)
FUNCTION(vdmd_dmd_free)
FUNCTION(vdmd_dmd_has_eigenbasis)
FUNCTION(vdmd_dmd_is_closed)
FUNCTION(vdmd_dmd_is_consistent)
FUNCTION(vdmd_dmd_is_truncated)
FUNCTION(vdmd_dmd_multiplicity)
FUNCTION(vdmd_dmd_part)
FUNCTION(vdmd_dmd_plan)
FUNCTION(vdmd_dmd_rank)
FUNCTION(vdmd_double_rank)
FUNCTION(vdmd_embedded_order)
FUNCTION(vdmd_entry_decimal)
FUNCTION(vdmd_entry_double)
FUNCTION(vdmd_entry_format)
FUNCTION(vdmd_entry_is_missing)
FUNCTION(vdmd_entry_kind)
FUNCTION(vdmd_entry_string)
FUNCTION(vdmd_even_share)
FUNCTION(vdmd_find_noise)
FUNCTION(vdmd_free)
FUNCTION(vdmd_identification_basis)
FUNCTION(vdmd_identification_candidate)
FUNCTION(vdmd_identification_count)
FUNCTION(vdmd_identification_eigenvalue)
FUNCTION(vdmd_identification_expand)
FUNCTION(vdmd_identification_fit)
FUNCTION(vdmd_identification_free)
FUNCTION(vdmd_identification_obstacle)
FUNCTION(vdmd_identification_rates)
FUNCTION(vdmd_identification_rounding)
FUNCTION(vdmd_identification_verdict)
FUNCTION(vdmd_identify)
FUNCTION(vdmd_lend_array)
FUNCTION(vdmd_lend_matrix)
FUNCTION(vdmd_mask_count)
FUNCTION(vdmd_mask_free)
FUNCTION(vdmd_mask_leaves_out)
FUNCTION(vdmd_matrices_save)
FUNCTION(vdmd_matrix_all_rows)
FUNCTION(vdmd_matrix_can_save)
FUNCTION(vdmd_matrix_clear_denominators)
FUNCTION(vdmd_matrix_columns)
FUNCTION(vdmd_matrix_equal)
FUNCTION(vdmd_matrix_free)
FUNCTION(vdmd_matrix_from_doubles)
FUNCTION(vdmd_matrix_is_complex)
FUNCTION(vdmd_matrix_is_shared)
FUNCTION(vdmd_matrix_kind)
FUNCTION(vdmd_matrix_load)
FUNCTION(vdmd_matrix_load_masked)
FUNCTION(vdmd_matrix_load_shared)
FUNCTION(vdmd_matrix_parse)
FUNCTION(vdmd_matrix_print)
FUNCTION(vdmd_matrix_radii)
FUNCTION(vdmd_matrix_restore)
FUNCTION(vdmd_matrix_rows)
FUNCTION(vdmd_matrix_save)
FUNCTION(vdmd_matrix_set_stored_type)
FUNCTION(vdmd_matrix_share)
FUNCTION(vdmd_matrix_stored_type)
FUNCTION(vdmd_matrix_to_doubles)
FUNCTION(vdmd_matrix_transpose)
FUNCTION(vdmd_method_free)
FUNCTION(vdmd_method_from_matrix)
FUNCTION(vdmd_method_load)
FUNCTION(vdmd_method_name)
FUNCTION(vdmd_method_property)
FUNCTION(vdmd_method_stability)
FUNCTION(vdmd_nearer_name)
FUNCTION(vdmd_options_free)
FUNCTION(vdmd_options_new)
FUNCTION(vdmd_options_set_matrix)
FUNCTION(vdmd_options_set_number)
FUNCTION(vdmd_options_set_text)
FUNCTION(vdmd_order_within_rounding)
FUNCTION(vdmd_outcome_distinct_instances)
FUNCTION(vdmd_outcome_exception)
FUNCTION(vdmd_outcome_grade)
FUNCTION(vdmd_outcome_instances)
FUNCTION(vdmd_outcome_is_as_stated)
FUNCTION(vdmd_outcome_is_exhausted)
FUNCTION(vdmd_outcome_line)
FUNCTION(vdmd_outcome_matrix)
FUNCTION(vdmd_outcome_note)
FUNCTION(vdmd_outcome_structured_instances)
FUNCTION(vdmd_outcome_text)
FUNCTION(vdmd_outcome_unrun_line)
FUNCTION(vdmd_outcome_verdict)
FUNCTION(vdmd_pinv)
FUNCTION(vdmd_pinv_compute)
FUNCTION(vdmd_pinv_truncated)
FUNCTION(vdmd_predict)
FUNCTION(vdmd_read_fit)
FUNCTION(vdmd_read_parts)
FUNCTION(vdmd_read_rank)
FUNCTION(vdmd_report_advice)
FUNCTION(vdmd_report_audit)
FUNCTION(vdmd_report_catalogue)
FUNCTION(vdmd_report_claims)
FUNCTION(vdmd_report_dmd)
FUNCTION(vdmd_report_free)
FUNCTION(vdmd_report_identification)
FUNCTION(vdmd_report_matrix)
FUNCTION(vdmd_report_method)
FUNCTION(vdmd_report_pinv)
FUNCTION(vdmd_report_plot)
FUNCTION(vdmd_report_prediction)
FUNCTION(vdmd_report_print)
FUNCTION(vdmd_report_shortfall)
FUNCTION(vdmd_report_simulation)
FUNCTION(vdmd_report_string)
FUNCTION(vdmd_report_verdict)
FUNCTION(vdmd_reserve_output)
FUNCTION(vdmd_respell)
FUNCTION(vdmd_simulate)
FUNCTION(vdmd_snapshots_load)
FUNCTION(vdmd_snapshots_load_shared)
FUNCTION(vdmd_stability_free)
FUNCTION(vdmd_stability_function)
FUNCTION(vdmd_stability_hangs_on_rounding)
FUNCTION(vdmd_stability_holds)
FUNCTION(vdmd_stability_interval)
FUNCTION(vdmd_stability_interval_at_best)
FUNCTION(vdmd_stability_region)
FUNCTION(vdmd_step_matrix)
FUNCTION(vdmd_team_agree)
FUNCTION(vdmd_team_join)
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
void vdmd_context_cancel(vdmd_context *ctx);
void vdmd_context_resume(vdmd_context *ctx);
const char *vdmd_context_error(const vdmd_context *ctx);
void vdmd_free(void *memory);
void vdmd_thread_cleanup(void);
const char *vdmd_nearer_name(const char *typed, const char *best, const char *other);
const char *vdmd_version(void);
typedef struct vdmd_matrix vdmd_matrix;
vdmd_status vdmd_matrix_from_doubles(vdmd_matrix **matrix, const double *values, long rows, long columns, int layout, vdmd_context *ctx);
vdmd_status vdmd_matrix_to_doubles(double *values, const vdmd_matrix *matrix, int layout, vdmd_context *ctx);
vdmd_status vdmd_matrix_radii(double *radii, const vdmd_matrix *matrix, int layout, vdmd_context *ctx);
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
bool vdmd_dmd_is_truncated(const vdmd_dmd *dmd);
const vdmd_matrix *vdmd_dmd_part(const vdmd_dmd *dmd, vdmd_part part);
long vdmd_dmd_multiplicity(const vdmd_dmd *dmd, long index);
vdmd_answer vdmd_dmd_is_closed(const vdmd_dmd *dmd);
vdmd_answer vdmd_dmd_is_consistent(const vdmd_dmd *dmd);
vdmd_answer vdmd_dmd_has_eigenbasis(const vdmd_dmd *dmd);
vdmd_status vdmd_predict(vdmd_matrix **trajectory, bool *in_span, const vdmd_matrix *snapshots, const vdmd_matrix *x0, long steps, const vdmd_options *options, vdmd_context *ctx);
vdmd_stored_type vdmd_matrix_stored_type(const vdmd_matrix *matrix);
bool vdmd_matrix_set_stored_type(vdmd_matrix *matrix, vdmd_stored_type type);
vdmd_status vdmd_pinv_truncated(vdmd_matrix **pinv, long *rank, const vdmd_matrix *x, const vdmd_options *options, vdmd_context *ctx);
vdmd_status vdmd_find_noise(vdmd_noise *noise, const vdmd_matrix *snapshots, const vdmd_matrix *singular_values, long exact_rank, const vdmd_options *options, vdmd_context *ctx);
typedef struct vdmd_audit vdmd_audit;
vdmd_status vdmd_audit_compute(vdmd_audit **audit, const vdmd_matrix *snapshots, const vdmd_options *options, vdmd_context *ctx);
vdmd_status vdmd_audit_compute_for(vdmd_audit **audit, const vdmd_matrix *snapshots, double digits, const vdmd_options *options, vdmd_context *ctx);
void vdmd_audit_free(vdmd_audit *audit);
const vdmd_dmd *vdmd_audit_reference(const vdmd_audit *audit);
long vdmd_audit_rank(const vdmd_audit *audit, vdmd_rank_kind kind);
double vdmd_audit_advised_digits(const vdmd_audit *audit);
vdmd_noise vdmd_audit_noise(const vdmd_audit *audit);
bool vdmd_audit_suggests_delays(const vdmd_audit *audit);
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
bool vdmd_audit_has_projected_modes(const vdmd_audit *audit);
long vdmd_audit_clustered_modes(const vdmd_audit *audit);
bool vdmd_audit_has_mispaired_modes(const vdmd_audit *audit);
vdmd_cause vdmd_audit_cause(const vdmd_audit *audit);
const char *vdmd_audit_explanation(const vdmd_audit *audit);
double vdmd_audit_explained_digits(const vdmd_audit *audit);
vdmd_status vdmd_double_rank(long *rank, const vdmd_matrix *snapshots, const vdmd_options *options, vdmd_context *ctx);
typedef struct vdmd_method vdmd_method;
const char *vdmd_method_name(long index);
vdmd_status vdmd_method_load(vdmd_method **method, const char *source, vdmd_context *ctx);
vdmd_status vdmd_method_from_matrix(vdmd_method **method, const vdmd_matrix *tableau, vdmd_context *ctx);
void vdmd_method_free(vdmd_method *method);
long vdmd_method_property(const vdmd_method *method, vdmd_property property);
vdmd_status vdmd_stability_function(vdmd_matrix **numerator, vdmd_matrix **denominator, const vdmd_method *method, vdmd_context *ctx);
vdmd_status vdmd_classical_order(long *order, char **condition, vdmd_matrix **residual, const vdmd_method *method, vdmd_context *ctx);
vdmd_status vdmd_embedded_order(long *order, char **condition, vdmd_matrix **residual, const vdmd_method *method, vdmd_context *ctx);
vdmd_status vdmd_order_within_rounding(long *order, bool *is_lower_bound, vdmd_matrix **largest, const vdmd_method *method, bool is_embedded, const vdmd_matrix *tolerance, vdmd_context *ctx);
typedef struct vdmd_stability vdmd_stability;
vdmd_status vdmd_method_stability(vdmd_stability **stability, const vdmd_method *method, vdmd_context *ctx);
void vdmd_stability_free(vdmd_stability *stability);
bool vdmd_stability_holds(const vdmd_stability *stability, vdmd_stability_fact fact);
const vdmd_matrix *vdmd_stability_interval(const vdmd_stability *stability, vdmd_stability_fact fact);
bool vdmd_stability_hangs_on_rounding(const vdmd_stability *stability, vdmd_stability_fact fact);
const vdmd_matrix *vdmd_stability_interval_at_best(const vdmd_stability *stability, vdmd_stability_fact fact);
vdmd_status vdmd_stability_region( bool *is_stable, double frame[4], bool *leaves_out_islands, long cells, const vdmd_method *method, vdmd_context *ctx);
vdmd_status vdmd_step_matrix(vdmd_matrix **step_matrix, vdmd_matrix **polynomial, const vdmd_method *method, const vdmd_matrix *f, const vdmd_matrix *h, vdmd_context *ctx);
vdmd_status vdmd_simulate(vdmd_matrix **trajectory, const vdmd_matrix *f, const vdmd_matrix *x0, long steps, const vdmd_method *method, const vdmd_matrix *h, vdmd_context *ctx);
typedef struct vdmd_identification vdmd_identification;
vdmd_status vdmd_identify(vdmd_identification **result, const vdmd_matrix *snapshots, const vdmd_method *method, const vdmd_matrix *h, const vdmd_options *options, vdmd_context *ctx);
void vdmd_identification_free(vdmd_identification *result);
vdmd_identity vdmd_identification_verdict(const vdmd_identification *result);
const char *vdmd_identification_count(const vdmd_identification *result);
const vdmd_dmd *vdmd_identification_fit(const vdmd_identification *result);
const vdmd_matrix *vdmd_identification_candidate(const vdmd_identification *result, long index);
const vdmd_matrix *vdmd_identification_basis(const vdmd_identification *result);
const vdmd_matrix *vdmd_identification_rates(const vdmd_identification *result);
vdmd_status vdmd_identification_expand(vdmd_matrix **f, const vdmd_identification *result, long index, vdmd_context *ctx);
vdmd_obstacle vdmd_identification_obstacle(const vdmd_identification *result);
const vdmd_matrix *vdmd_identification_eigenvalue(const vdmd_identification *result);
vdmd_noise_kind vdmd_identification_rounding(const vdmd_identification *result);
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
long vdmd_outcome_distinct_instances(const vdmd_outcome *outcome);
long vdmd_outcome_structured_instances(const vdmd_outcome *outcome);
bool vdmd_outcome_is_exhausted(const vdmd_outcome *outcome);
long vdmd_outcome_unrun_line(const vdmd_outcome *outcome, long index);
const char *vdmd_outcome_note(const vdmd_outcome *outcome, long index);
const char *vdmd_outcome_text(const vdmd_outcome *outcome, vdmd_outcome_field field);
const char *vdmd_outcome_exception(const vdmd_outcome *outcome, long index);
const vdmd_matrix *vdmd_outcome_matrix(const vdmd_outcome *outcome);
vdmd_status vdmd_certify_theorems(char **text, const vdmd_checker *checker, vdmd_context *ctx);
vdmd_status vdmd_certify_pinv(char **text, const vdmd_matrix *pinv, const vdmd_matrix *x, vdmd_context *ctx);
vdmd_status vdmd_certify_dmd(char **text, const vdmd_dmd *dmd, const vdmd_matrix *snapshots, const vdmd_options *options, vdmd_context *ctx);
vdmd_status vdmd_certify_identification(char **text, const vdmd_identification *result, const vdmd_matrix *snapshots, const vdmd_method *method, const vdmd_matrix *h, const vdmd_options *options, vdmd_context *ctx);
typedef struct vdmd_mask vdmd_mask;
void vdmd_mask_free(vdmd_mask *mask);
long vdmd_mask_count(const vdmd_mask *mask);
bool vdmd_mask_leaves_out(const vdmd_mask *mask, long state);
vdmd_status vdmd_matrix_load_masked(vdmd_matrix **matrix, const char *source, const vdmd_mask *mask, int sides, long delay, const vdmd_options *options, vdmd_context *ctx);
vdmd_status vdmd_matrix_restore(vdmd_matrix **restored, const vdmd_matrix *result, const vdmd_mask *mask, int sides, vdmd_context *ctx);
bool vdmd_entry_is_missing(const vdmd_matrix *matrix, long row, long column);
vdmd_status vdmd_matrix_load(vdmd_matrix **matrix, const char *source, const vdmd_options *options, vdmd_context *ctx);
vdmd_status vdmd_snapshots_load(vdmd_matrix **snapshots, vdmd_matrix **next, vdmd_mask **mask, const char *const *sources, long count, const char *next_source, const vdmd_options *options, vdmd_context *ctx);
vdmd_status vdmd_lend_array(const char *name, const void *entries, const char *type, const long *shape, int dimensions, int layout, vdmd_context *ctx);
vdmd_status vdmd_lend_matrix(const char *name, const vdmd_matrix *matrix, vdmd_context *ctx);
vdmd_status vdmd_matrix_parse(vdmd_matrix **matrix, const char *literal, const vdmd_options *options, vdmd_context *ctx);
vdmd_status vdmd_matrix_save(const char *path, const vdmd_matrix *matrix, vdmd_context *ctx);
vdmd_status vdmd_matrices_save(const char *path, const char *const *names, const vdmd_matrix *const *matrices, long count, vdmd_context *ctx);
vdmd_status vdmd_matrix_can_save(const char *path, vdmd_context *ctx);
vdmd_status vdmd_text_save(const char *path, const char *text, vdmd_context *ctx);
vdmd_status vdmd_reserve_output(const char *path, const char *purpose, vdmd_context *ctx);
char *vdmd_entry_format(const vdmd_matrix *matrix, long row, long column, vdmd_notation notation, long digits);
char *vdmd_component_format(const vdmd_matrix *matrix, long row, long column, vdmd_component component, vdmd_notation notation, long digits);
vdmd_status vdmd_matrix_print(FILE *stream, const vdmd_matrix *matrix, vdmd_notation notation, vdmd_context *ctx);
char *vdmd_respell(const char *message, unsigned style);
vdmd_status vdmd_check_combination(const char *command, const char *given, vdmd_context *ctx);
vdmd_status vdmd_check_step(const vdmd_matrix *h, vdmd_context *ctx);
vdmd_status vdmd_read_rank(vdmd_matrix **share, vdmd_options *options, const char *text, vdmd_context *ctx);
vdmd_status vdmd_read_fit(vdmd_options *options, const char *text, vdmd_context *ctx);
vdmd_status vdmd_read_parts(unsigned *shown, const char *text, bool has_inputs, vdmd_context *ctx);
vdmd_status vdmd_dmd_plan(unsigned *parts, vdmd_options *options, const vdmd_matrix *snapshots, unsigned shown, unsigned style, vdmd_context *ctx);
vdmd_status vdmd_pinv_compute(vdmd_matrix **pinv, long *rank, const vdmd_matrix *x, const vdmd_options *options, vdmd_context *ctx);
vdmd_status vdmd_audit_compute_gated(vdmd_audit **audit, const vdmd_matrix *snapshots, double min_digits, const vdmd_options *options, vdmd_context *ctx);
long vdmd_audit_judged(const vdmd_audit *audit);
typedef struct vdmd_report vdmd_report;
vdmd_status vdmd_report_pinv(vdmd_report **report, const vdmd_matrix *pinv, long rank, const vdmd_matrix *x, const vdmd_mask *mask, const vdmd_options *options, unsigned style, vdmd_context *ctx);
vdmd_status vdmd_report_dmd(vdmd_report **report, const vdmd_dmd *dmd, unsigned shown, const vdmd_matrix *snapshots, const vdmd_mask *mask, const vdmd_options *options, unsigned style, vdmd_context *ctx);
vdmd_status vdmd_report_prediction(vdmd_report **report, const vdmd_matrix *trajectory, bool in_span, const vdmd_matrix *h, const vdmd_mask *mask, const vdmd_options *options, unsigned style, vdmd_context *ctx);
vdmd_status vdmd_report_audit(vdmd_report **report, const vdmd_audit *audit, double min_digits, const vdmd_matrix *snapshots, const vdmd_mask *mask, const vdmd_options *options, unsigned style, vdmd_context *ctx);
vdmd_status vdmd_report_identification(vdmd_report **report, const vdmd_identification *result, unsigned shown, const vdmd_matrix *snapshots, const vdmd_method *method, const vdmd_matrix *h, const vdmd_mask *mask, const vdmd_options *options, unsigned style, vdmd_context *ctx);
vdmd_status vdmd_report_simulation(vdmd_report **report, const vdmd_matrix *trajectory, const vdmd_matrix *h, unsigned style, vdmd_context *ctx);
vdmd_status vdmd_report_method(vdmd_report **report, const vdmd_method *method, const vdmd_matrix *f, const vdmd_matrix *h, const vdmd_matrix *tolerance, unsigned style, vdmd_context *ctx);
vdmd_status vdmd_report_catalogue(vdmd_report **report, unsigned style, vdmd_context *ctx);
vdmd_status vdmd_report_claims(vdmd_report **report, const vdmd_checker *checker, long first, unsigned style, vdmd_context *ctx);
void vdmd_report_free(vdmd_report *report);
vdmd_status vdmd_report_string(char **text, const vdmd_report *report, vdmd_context *ctx);
vdmd_status vdmd_report_print(FILE *stream, const vdmd_report *report, vdmd_context *ctx);
vdmd_status vdmd_report_plot(char **svg, const vdmd_report *report, vdmd_context *ctx);
const char *vdmd_report_advice(const vdmd_report *report);
vdmd_answer vdmd_report_verdict(const vdmd_report *report);
const char *vdmd_report_shortfall(const vdmd_report *report);
const vdmd_matrix *vdmd_report_matrix(const vdmd_report *report, const char *key);
typedef bool (*vdmd_combiner)(int64_t *values, long count, vdmd_combination how, void *user);
vdmd_status vdmd_team_join(long member, long members, vdmd_combiner combine, void *user, vdmd_context *ctx);
vdmd_status vdmd_team_agree(const char *failure, vdmd_context *ctx);
void vdmd_even_share(long *first, long *count, long rows, long member, long members);
vdmd_status vdmd_matrix_share(vdmd_matrix *my_rows, vdmd_context *ctx);
bool vdmd_matrix_is_shared(const vdmd_matrix *matrix);
long vdmd_matrix_all_rows(const vdmd_matrix *matrix);
vdmd_status vdmd_snapshots_load_shared(vdmd_matrix **snapshots, vdmd_matrix **next, vdmd_mask **mask, const char *source, const char *next_source, const vdmd_options *options, vdmd_context *ctx);
vdmd_status vdmd_matrix_load_shared(vdmd_matrix **matrix, const char *source, const vdmd_matrix *snapshots, const vdmd_mask *mask, int sides, long delay, const vdmd_options *options, vdmd_context *ctx);
/* NOLINTEND(readability-redundant-declaration) */
STRUCT(vdmd_noise, vdmd_noise_kind kind; long rank; double gap; double level;)
FIELD(vdmd_noise, kind)
FIELD(vdmd_noise, rank)
FIELD(vdmd_noise, gap)
FIELD(vdmd_noise, level)
CONSTANT(VDMD_OK, 0)
CONSTANT(VDMD_INVALID, 1)
CONSTANT(VDMD_LIMIT, 2)
CONSTANT(VDMD_IO, 3)
CONSTANT(VDMD_UNDEFINED, 4)
CONSTANT(VDMD_UNDECIDED, 5)
CONSTANT(VDMD_CANCELLED, 6)
CONSTANT(VDMD_UNSHARED, 7)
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
CONSTANT(VDMD_OPTION_INPUTS, 6)
CONSTANT(VDMD_OPTION_INPUT_MATRIX, 7)
CONSTANT(VDMD_OPTION_FUTURE_INPUTS, 8)
CONSTANT(VDMD_OPTION_RANK_SHARE, 9)
CONSTANT(VDMD_OPTION_YOUR_MODES, 10)
CONSTANT(VDMD_OPTION_YOUR_AMPLITUDES, 11)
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
CONSTANT(VDMD_OPTION_REDUCED, 11)
CONSTANT(VDMD_OPTION_SINGULAR_VALUES, 12)
CONSTANT(VDMD_OPTION_CENTER, 13)
CONSTANT(VDMD_OPTION_DELAY, 14)
CONSTANT(VDMD_OPTION_TLS, 15)
CONSTANT(VDMD_OPTION_INPUT_RANK, 16)
CONSTANT(VDMD_OPTION_RANK_RULE, 17)
CONSTANT(VDMD_OPTION_PROJECTED, 18)
CONSTANT(VDMD_OPTION_FIT, 19)
CONSTANT(VDMD_OPTION_PROVE, 20)
CONSTANT(VDMD_OPTION_NO_SAMPLING, 21)
CONSTANT(VDMD_OPTION_DROP_MISSING, 22)
CONSTANT(VDMD_OPTION_COLUMNS, 0)
CONSTANT(VDMD_OPTION_DELIMITER, 1)
CONSTANT(VDMD_OPTION_DECIMAL, 2)
CONSTANT(VDMD_OPTION_BITS, 3)
CONSTANT(VDMD_NO_RULE, 0)
CONSTANT(VDMD_RULE_AUTO, 1)
CONSTANT(VDMD_RULE_NUMERICAL, 2)
CONSTANT(VDMD_NO_FIT, 0)
CONSTANT(VDMD_FIT_FIRST, 1)
CONSTANT(VDMD_FIT_ALL, 2)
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
CONSTANT(VDMD_INPUT_MATRIX, 512)
CONSTANT(VDMD_FLOAT64, 0)
CONSTANT(VDMD_FLOAT32, 1)
CONSTANT(VDMD_FLOAT16, 2)
CONSTANT(VDMD_NOTHING_SEEN, 0)
CONSTANT(VDMD_CLEAR_GAP, 1)
CONSTANT(VDMD_NOISE_FLOOR, 2)
CONSTANT(VDMD_FLOAT64_ROUNDING, 3)
CONSTANT(VDMD_FLOAT32_ROUNDING, 4)
CONSTANT(VDMD_FLOAT16_ROUNDING, 5)
CONSTANT(VDMD_DECIMAL_ROUNDING, 6)
CONSTANT(VDMD_SOUND_DIGITS, 8)
CONSTANT(VDMD_DOUBLE_RANK, 0)
CONSTANT(VDMD_NUMERICAL_RANK, 1)
CONSTANT(VDMD_PROVED_RANK, 2)
CONSTANT(VDMD_ADVISED_RANK, 3)
CONSTANT(VDMD_WORST_DIGITS, 0)
CONSTANT(VDMD_ROUNDOFF_DIGITS, 1)
CONSTANT(VDMD_MATRIX_DIGITS, 2)
CONSTANT(VDMD_MODE_DIGITS, 3)
CONSTANT(VDMD_AMPLITUDE_DIGITS, 4)
CONSTANT(VDMD_NO_CAUSE, 0)
CONSTANT(VDMD_OTHER_OPTIONS, 1)
CONSTANT(VDMD_CONJUGATED, 2)
CONSTANT(VDMD_SINGLE_DATA, 3)
CONSTANT(VDMD_SINGLE_ROUNDOFF, 4)
CONSTANT(VDMD_SHORT_NUMBERS, 5)
CONSTANT(VDMD_GRAM_ROUNDOFF, 6)
CONSTANT(VDMD_UNKNOWN_CAUSE, 7)
CONSTANT(VDMD_STAGES, 0)
CONSTANT(VDMD_IS_EXPLICIT, 1)
CONSTANT(VDMD_DEGREE, 2)
CONSTANT(VDMD_LINEAR_ORDER, 3)
CONSTANT(VDMD_ODD_STAGE, 4)
CONSTANT(VDMD_WRONG_STAGE, 5)
CONSTANT(VDMD_DECIMAL_DIGITS, 6)
CONSTANT(VDMD_A_STABLE, 0)
CONSTANT(VDMD_L_STABLE, 1)
CONSTANT(VDMD_REAL_INTERVAL, 2)
CONSTANT(VDMD_IMAGINARY_INTERVAL, 3)
CONSTANT(VDMD_UNIQUE, 0)
CONSTANT(VDMD_AMBIGUOUS, 1)
CONSTANT(VDMD_PARTIAL, 2)
CONSTANT(VDMD_NONE, 3)
CONSTANT(VDMD_NO_OBSTACLE, 0)
CONSTANT(VDMD_NO_ROOT, 1)
CONSTANT(VDMD_NO_REAL_ROOT, 2)
CONSTANT(VDMD_MULTIPLE_ROOT, 3)
CONSTANT(VDMD_CONSTANT_STEP, 4)
CONSTANT(VDMD_HOLDS, 0)
CONSTANT(VDMD_REFUTED, 1)
CONSTANT(VDMD_OPEN, 2)
CONSTANT(VDMD_VALUE, 3)
CONSTANT(VDMD_GRADE_EXACT, 0)
CONSTANT(VDMD_GRADE_SYMBOLIC, 1)
CONSTANT(VDMD_GRADE_ENCLOSED, 2)
CONSTANT(VDMD_GRADE_SAMPLED, 3)
CONSTANT(VDMD_GRADE_PROVED, 4)
CONSTANT(VDMD_TITLE, 0)
CONSTANT(VDMD_FILE, 1)
CONSTANT(VDMD_WITNESS, 2)
CONSTANT(VDMD_REASON, 3)
CONSTANT(VDMD_PRINTED, 4)
CONSTANT(VDMD_PROOF, 5)
CONSTANT(VDMD_SIZES, 6)
CONSTANT(VDMD_STATE_ROWS, 1)
CONSTANT(VDMD_STATE_COLUMNS, 2)
CONSTANT(VDMD_STATE_VECTOR, 4)
CONSTANT(VDMD_STATES_APART, 8)
CONSTANT(VDMD_CSV, 0)
CONSTANT(VDMD_JSON, 1)
CONSTANT(VDMD_LATEX, 2)
CONSTANT(VDMD_TEXT, 3)
CONSTANT(VDMD_SHORT, 4)
CONSTANT(VDMD_FORMAT_TEXT, 0)
CONSTANT(VDMD_FORMAT_JSON, 1)
CONSTANT(VDMD_FORMAT_CSV, 2)
CONSTANT(VDMD_FORMAT_LATEX, 3)
CONSTANT(VDMD_FORMAT_TAP, 4)
CONSTANT(VDMD_SPELL_NAMES, 0)
CONSTANT(VDMD_SPELL_FLAGS, 8)
CONSTANT(VDMD_SPELL_KEYWORDS, 16)
CONSTANT(VDMD_CHOSEN_DIGITS, 32)
CONSTANT(VDMD_NO_ADVICE, 64)
CONSTANT(VDMD_WITH_PLOT, 128)
CONSTANT(VDMD_WITH_FILE, 256)
CONSTANT(VDMD_MANY_FILES, 512)
CONSTANT(VDMD_AT_PROMPT, 1024)
CONSTANT(VDMD_CUT_SHORT, 2048)
CONSTANT(VDMD_TEAM_SUM, 0)
CONSTANT(VDMD_TEAM_MAXIMUM, 1)
CONSTANT(VDMD_SHARE_ROWS, 1024)
