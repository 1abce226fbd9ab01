#!/usr/bin/env bash
# The paper, one test for each claim.
exec "$VERIDMD" check "$SOURCE_DIR/proofs" --format tap
