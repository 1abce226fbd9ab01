/* What a program written against a release relies on. A lost function, a changed prototype or
 * layout, or a renumbered constant stops a file that uses these macros from compiling or linking.
 */
#ifndef TESTS_RELEASE_INTERFACE_H
#define TESTS_RELEASE_INTERFACE_H

#include <stddef.h>

#include <veridmd.h>

/* The pointer has external linkage, so that the linker must find the function. The including file
 * defines POINTER_TO, which keeps the names of its release apart. */
#define FUNCTION(name) void (*const POINTER_TO(name))(void) = (void (*)(void))(name);
#define CONSTANT(name, value) _Static_assert((name) == (value), #name " has changed its value");
#define STRUCT(name, fields)                                                                       \
    struct released_##name {                                                                       \
        fields                                                                                     \
    };                                                                                             \
    _Static_assert(sizeof(name) == sizeof(struct released_##name), #name " has changed its size");
#define FIELD(name, field)                                                                         \
    _Static_assert(offsetof(name, field) == offsetof(struct released_##name, field),               \
                   #field " has moved");

#endif
