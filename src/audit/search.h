/* The search, in double, for a model that the user's result fits. */
#ifndef VDMD_AUDIT_SEARCH_H
#define VDMD_AUDIT_SEARCH_H

#include "audit/screen.h"

/* Tries the likely guesses first, within a few times the work of the trial's SVD. It stops at one
 * that gives `enough` digits. False if none gives `least`. */
bool vdmd_search(vdmd_guess *best, const vdmd_trial *t, const vdmd_matrix *snapshots,
                 const vdmd_options *options, double least, double enough);

#endif
