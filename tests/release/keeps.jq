# Prints what today's report, the input, has lost of the stored one, $stored[0]. Keys may be added.

# Wording, counts of draws and what depends on the BLAS: only the type is held.
def is_free: IN("advice", "reason", "notes", "instances", "distinct_instances", "structured_instances",
                "digits", "roundoff_digits", "matrix_digits", "eigenvalue_digits", "mode_digits",
                "amplitude_digits", "explained_digits");

def is_floating: .[0] == "algorithms" and .[2] == "eigenvalues";

def is_ball: type == "object" and has("mid");

# Compared in double, which is coarser than the radii.
def overlaps($other):
    ((.mid | tonumber) - ($other.mid | tonumber) | fabs) <= 1e-14 * (1 + (.mid | tonumber | fabs));

def without_comments: split("\n") | map(select(test("^ *(%|$)") | not));

def losses($old; $path):
    def lost($what): "\($path | map(tostring) | join(".")): \($what)";
    def changed: lost("was \($old | tojson), is \(tojson)");
    if $old == null then empty
    elif type != ($old | type) then changed
    elif $old | is_ball then select((.rad | type) == "string" and overlaps($old) | not) | changed
    elif type == "object" then
        ($old | keys[]) as $key
        | if has($key) then .[$key] | losses($old[$key]; $path + [$key]) else lost("no \($key)") end
    elif $path == ["methods"] and length > ($old | length) then
        map(select(.name | IN($old[].name))) | losses($old; $path)
    elif (any($path[]; is_free) or ($path | is_floating)) and type != "array" then empty
    elif type == "array" then
        if length != ($old | length) and ($path[-1] | IN("advice", "notes") | not) then lost("has \(length) items")
        else range([length, ($old | length)] | min) as $k | .[$k] | losses($old[$k]; $path + [$k])
        end
    elif $path[-1] == "witness" then select(without_comments != ($old | without_comments)) | changed
    else select(. != $old) | changed
    end;

losses($stored[0]; [])
