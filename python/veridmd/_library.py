"""The shared library, with the prototypes of the functions that the package calls."""
import ctypes
import os
from pathlib import Path

PATH = os.environ.get("VERIDMD_LIBRARY") or str(Path(__file__).with_name("libveridmd.so"))

Listener = ctypes.CFUNCTYPE(None, ctypes.c_char_p, ctypes.c_void_p)

# A string that must be freed is a pointer, and an enumeration is an int.
TYPES = {"void": None, "bool": ctypes.c_bool, "int": ctypes.c_int, "long": ctypes.c_long,
         "double": ctypes.c_double, "text": ctypes.c_char_p, "ptr": ctypes.c_void_p,
         "listener": Listener}

PROTOTYPES = """
    ptr context_new
    void context_free ptr
    int context_set ptr int long
    long context_get ptr int
    void context_on_note ptr listener ptr
    void context_cancel ptr
    text context_error ptr
    void free ptr
    void thread_cleanup
    text nearer_name text text text
    text version

    ptr options_new
    void options_free ptr
    bool options_set_matrix ptr int ptr
    bool options_set_number ptr int long
    bool options_set_text ptr int text

    int matrix_to_doubles ptr ptr int ptr
    int matrix_radii ptr ptr int ptr
    void matrix_free ptr
    long matrix_rows ptr
    long matrix_columns ptr
    bool matrix_is_complex ptr
    int matrix_kind ptr
    double entry_double ptr long long int
    ptr entry_string ptr long long int long
    bool entry_is_missing ptr long long

    int lend_array text ptr text ptr int int ptr
    int lend_matrix text ptr ptr
    int snapshots_load ptr ptr ptr ptr long text ptr ptr
    int matrix_load_masked ptr text ptr int long ptr ptr
    int matrix_parse ptr text ptr ptr
    int matrix_restore ptr ptr ptr int ptr
    void mask_free ptr
    int matrix_save text ptr ptr
    int text_save text text ptr
    int reserve_output text text ptr

    int pinv_compute ptr ptr ptr ptr ptr
    int dmd_plan ptr ptr ptr int int ptr
    int dmd_compute ptr ptr int ptr ptr
    void dmd_free ptr
    long dmd_rank ptr
    bool dmd_is_truncated ptr
    ptr dmd_part ptr int
    long dmd_multiplicity ptr long
    int dmd_is_closed ptr
    int dmd_is_consistent ptr
    int dmd_has_eigenbasis ptr
    int predict ptr ptr ptr ptr long ptr ptr

    int audit_compute_gated ptr ptr double ptr ptr
    void audit_free ptr
    ptr audit_reference ptr
    long audit_judged ptr

    text method_name long
    int method_load ptr text ptr
    void method_free ptr
    int method_stability ptr ptr ptr
    void stability_free ptr
    ptr stability_interval ptr int
    int simulate ptr ptr ptr long ptr ptr ptr
    int identify ptr ptr ptr ptr ptr ptr
    void identification_free ptr
    int identification_verdict ptr
    text identification_count ptr
    ptr identification_fit ptr
    ptr identification_candidate ptr long
    ptr identification_basis ptr
    ptr identification_rates ptr
    int identification_expand ptr ptr long ptr

    int checker_new ptr ptr ptr
    void checker_free ptr
    int checker_run ptr text text ptr
    int checker_run_file ptr text ptr
    ptr checker_outcome ptr long
    int outcome_verdict ptr
    text outcome_text ptr int
    ptr outcome_matrix ptr
    int certify_theorems ptr ptr ptr
    int certify_pinv ptr ptr ptr ptr
    int certify_dmd ptr ptr ptr ptr ptr
    int certify_identification ptr ptr ptr ptr ptr ptr ptr

    ptr respell text int
    int check_combination text text ptr
    int check_step ptr ptr
    int read_rank ptr ptr text ptr
    int read_fit ptr text ptr
    int read_parts ptr text bool ptr
    int report_pinv ptr ptr long ptr ptr ptr int ptr
    int report_dmd ptr ptr int ptr ptr ptr int ptr
    int report_prediction ptr ptr bool ptr ptr ptr int ptr
    int report_audit ptr ptr double ptr ptr ptr int ptr
    int report_identification ptr ptr int ptr ptr ptr ptr ptr int ptr
    int report_simulation ptr ptr ptr int ptr
    int report_method ptr ptr ptr ptr ptr int ptr
    int report_catalogue ptr int ptr
    int report_claims ptr ptr long int ptr
    void report_free ptr
    int report_string ptr ptr ptr
    int report_plot ptr ptr ptr
    text report_advice ptr
    int report_verdict ptr
    text report_shortfall ptr
    ptr report_matrix ptr text
"""


def _load() -> ctypes.CDLL:
    """Its functions release the interpreter lock while they run."""
    try:
        library = ctypes.CDLL(PATH)
    except OSError as error:
        raise ImportError(f"veridmd cannot load its library: {error}. Build it for this machine "
                          "with 'pip install .' in the source tree") from None
    for line in filter(str.strip, PROTOTYPES.splitlines()):
        result, name, *arguments = line.split()
        function = getattr(library, f"vdmd_{name}")
        function.restype = TYPES[result]
        function.argtypes = [TYPES[argument] for argument in arguments]
    return library


lib = _load()
