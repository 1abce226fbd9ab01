#include "model/decimals.h"

#include "model/products.h"

static bool suits_slices(const vdmd_matrix *source)
{
    return source->decimals && !source->decimals->has_huge;
}

bool vdmd_model_is_decimal(const vdmd_model *model)
{
    return !model->means && !model->b && suits_slices(model->sources[0]) &&
           (!model->sources[1] || suits_slices(model->sources[1]));
}

int vdmd_model_places(const vdmd_model *model)
{
    int places = model->sources[0]->decimals->places;
    return model->sources[1] ? FLINT_MAX(places, model->sources[1]->decimals->places) : places;
}

/* The rows of x in X and then those of z in Z, each a vector. */
static void read_rows(const vdmd_model *x, const vdmd_model *z, vdmd_decimal *entries, slong stride,
                      slong first, slong count)
{
    vdmd_model_read_decimals(x, &(vdmd_decimal_block){0, first, x->n, count, entries, 1, stride});
    vdmd_model_read_decimals(z, &(vdmd_decimal_block){0, first + vdmd_model_first_of_z(x), z->n,
                                                      count, entries + x->n, 1, stride});
}

static void read_vectors(const void *state, vdmd_decimal *entries, slong stride, slong first,
                         slong count)
{
    const vdmd_model *model = state;
    if (vdmd_model_is_tall(model))
        vdmd_model_read_decimals(
            model, &(vdmd_decimal_block){first, 0, count, model->columns, entries, stride, 1});
    else
        read_rows(model, model, entries, stride, first, count);
}

static void read_stored_vectors(const void *state, vdmd_decimal *entries, slong stride, slong first,
                                slong count)
{
    const vdmd_model *model = state;
    if (vdmd_model_is_tall(model)) {
        slong width = model->sources[0]->columns;
        for (int k = 0; k < 2 && model->sources[k]; k++)
            vdmd_decimals_read(
                model->sources[k]->decimals,
                &(vdmd_decimal_block){first, 0, count, width, entries + k * width, stride, 1});
        return;
    }
    vdmd_model newest = vdmd_model_newest(model);
    read_rows(model, &newest, entries, stride, first, count);
    for (slong t = 0; t < count; t++)
        entries[t * stride + model->n + newest.n] = (vdmd_decimal){.digits = 1};
}

vdmd_decimal_vectors vdmd_model_decimal_vectors(const vdmd_model *model)
{
    vdmd_vectors shape = vdmd_model_vectors(model);
    return (vdmd_decimal_vectors){shape.count, shape.length, vdmd_model_places(model), read_vectors,
                                  model};
}

vdmd_decimal_vectors vdmd_model_stored_decimal_vectors(const vdmd_model *model, vdmd_vectors shape)
{
    return (vdmd_decimal_vectors){shape.count, shape.length, vdmd_model_places(model),
                                  read_stored_vectors, model};
}
