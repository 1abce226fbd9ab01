/* Data whose rows are shared out among processes. The library links no MPI: you supply `combine`.
 *
 * Each member of a team makes the same calls, in the same order and with the same options and
 * settings, on its own rows. vdmd_dmd_compute, vdmd_predict, vdmd_find_noise, the audits, their
 * reports and the saving of a shared matrix then act for the whole. What has a row for each state
 * is given and returned as the member's own rows, under delays once for each delay: Z, x0, a known
 * B, your modes; modes, a trajectory, a B that was found. All else is the same on every member.
 *
 * All members make a report. Only member 0 should print or plot it, and save what is not shared.
 *
 * A failure on one member is the failure of all, with one message. If the members were not at the
 * same step then, each later call for the team fails likewise, until all have joined it again.
 * VDMD_UNSHARED says that the work needs all rows in one place; docs/mpi.md lists those cases. */
#ifndef VERIDMD_TEAM_H
#define VERIDMD_TEAM_H

#include <stdint.h>

#include <veridmd/mask.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef enum { VDMD_TEAM_SUM = 0, VDMD_TEAM_MAXIMUM = 1 } vdmd_combination;

/* Replaces each value by its sum or its maximum over all members, as MPI_Allreduce does in place.
 * It runs on the thread that called the library. `count` is from 1 to 2^20 and the same on all
 * members, and no sum overflows. False if that failed, which it must then do on all members. */
typedef bool (*vdmd_combiner)(int64_t *values, long count, vdmd_combination how, void *user);

/* Makes the context member `member`, from 0, of a team of at most 2^20. Nothing is exchanged. */
VDMD_API vdmd_status vdmd_team_join(long member, long members, vdmd_combiner combine, void *user,
                                    vdmd_context *ctx);

/* Lets a member that has failed in work of its own stop the others, whichever call for the team
 * they are in. `failure` is its message, and NULL on the others. VDMD_INVALID if any member has
 * one. */
VDMD_API vdmd_status vdmd_team_agree(const char *failure, vdmd_context *ctx);

/* Any way of sharing out the rows gives proved results. If each share begins at a multiple of this,
 * they also have the same bits for every number of members. */
enum { VDMD_SHARE_ROWS = 1024 };

/* Such a share of `rows` rows, as even as can be. It is empty if there are too few. */
VDMD_API void vdmd_even_share(long *first, long *count, long rows, long member, long members);

/* Marks snapshots, or Z, as this member's rows: those of member 0 come first, then those of member
 * 1, and so on. A member may have none. They must be doubles, of one type and as many columns on
 * every member. Transposing takes the mark away. If this fails, nothing is computed from the matrix
 * until it succeeds. */
VDMD_API vdmd_status vdmd_matrix_share(vdmd_matrix *my_rows, vdmd_context *ctx);

/* Results with a row for each state are shared too. A member's rows may be real where others' are
 * complex. */
VDMD_API bool vdmd_matrix_is_shared(const vdmd_matrix *matrix);
/* The rows of all members together; for a matrix that is not shared, its own. */
VDMD_API long vdmd_matrix_all_rows(const vdmd_matrix *matrix);

/* vdmd_snapshots_load for one file, and one for Z unless `next_source` is NULL. Each member reads
 * an even share of the states, and holds the whole mask. VDMD_UNSHARED, before any entry is read,
 * for a file that is not streamed, and for one with no more states than snapshots or
 * VDMD_SHARE_ROWS. */
VDMD_API vdmd_status vdmd_snapshots_load_shared(vdmd_matrix **snapshots, vdmd_matrix **next,
                                                vdmd_mask **mask, const char *source,
                                                const char *next_source,
                                                const vdmd_options *options, vdmd_context *ctx);

/* vdmd_matrix_load_masked for x0, B or modes: the rows that go with this member's snapshots. Of
 * `sides`, only VDMD_STATE_VECTOR matters. VDMD_INVALID unless there is a row for each state. */
VDMD_API vdmd_status vdmd_matrix_load_shared(vdmd_matrix **matrix, const char *source,
                                             const vdmd_matrix *snapshots, const vdmd_mask *mask,
                                             int sides, long delay, const vdmd_options *options,
                                             vdmd_context *ctx);

#ifdef __cplusplus
}
#endif

#endif
