/* Whether the blocks of an image have their digits, in the sense of vdmd_balls_are_accurate for
 * each column. It only decides whether to try again: the radii are true in any case. */
#ifndef VDMD_CERTIFIED_IMAGE_QUALITY_H
#define VDMD_CERTIFIED_IMAGE_QUALITY_H

#include "certified/image_blocks.h"

typedef struct {
    const vdmd_image_layout *layout;
    const vdmd_share *share;
    struct vdmd_column_quality *columns; /* for each block, for each column */
} vdmd_image_quality;

void vdmd_image_quality_init(vdmd_image_quality *quality, const vdmd_image_layout *layout,
                             const vdmd_share *share);
void vdmd_image_quality_clear(vdmd_image_quality *quality);

/* Safe on any thread, for different blocks. */
void vdmd_image_quality_add(vdmd_image_quality *quality, const vdmd_image_block *block,
                            slong index);
/* VDMD_UNDECIDED unless the blocks of all members have them. */
vdmd_status vdmd_image_quality_check(const vdmd_image_quality *quality, vdmd_context *ctx);

#endif
