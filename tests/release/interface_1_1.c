#include "release/interface.h"

#define POINTER_TO(name) in_1_1_##name
#include "release/1.1.0/interface.inc"
