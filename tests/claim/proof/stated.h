/* A theorem as the translation and the checker meet it, with no sampling and no search. */
#ifndef TESTS_CLAIM_PROOF_STATED_H
#define TESTS_CLAIM_PROOF_STATED_H

#include "claim/builtin/builtins.h"
#include "claim/proof/checker/verify.h"
#include "claim/sample/sampler.h"

/* It points into itself, so it must not be moved. */
typedef struct {
    vdmd_script script;
    vdmd_names names;
    vdmd_node *tree;
    vdmd_method_cache methods;
    vdmd_theorem theorem;
} stated;

/* From the statements of the block. It needs stated_clear only on success. */
static inline vdmd_status stated_init(stated *it, const char *body, vdmd_context *ctx)
{
    static const vdmd_vocabulary vocabulary = {vdmd_builtin_name, vdmd_is_generator};
    vdmd_text text = {0};
    vdmd_text_printf(&text, "theorem \"t\"\n%s\nend", body);
    *it = (stated){.script = {vdmd_string_copy("test"), vdmd_text_release(&text)}};
    bool is_unfinished;
    vdmd_status status =
        vdmd_parse_claims(&it->tree, &is_unfinished, &it->script, &it->names, &vocabulary, ctx);
    if (status == VDMD_OK)
        vdmd_theorem_init(&it->theorem, it->tree->children[0], NULL, 0, it->names.count, ctx);
    it->theorem.methods = &it->methods;
    return status;
}

static inline void stated_clear(stated *it)
{
    vdmd_theorem_clear(&it->theorem);
    for (int k = 0; k < VDMD_MOST_CACHED_METHODS; k++)
        vdmd_method_free(it->methods.at[k]);
    vdmd_node_free(it->tree);
    vdmd_names_clear(&it->names);
    vdmd_free(it->script.name);
    vdmd_free(it->script.text);
}

/* The checker's answer to a text from "proof" to "end", and how many exceptions that leaves. */
static inline vdmd_status stated_verify(slong *exceptions, stated *it, const char *proof)
{
    char name[] = "proof";
    vdmd_script script = {name, vdmd_string_copy(proof)};
    vdmd_proviso proviso = {0};
    vdmd_status status =
        vdmd_verify_proof(&proviso, &it->theorem, (vdmd_place){&script, {script.text, 0}, 1});
    *exceptions = proviso.exception_count;
    vdmd_proviso_clear(&proviso, &it->theorem.field);
    vdmd_free(script.text);
    return status;
}

#endif
