/* The named methods, each as [A; b']. Nothing else about a method is stored. */
#include <string.h>

#include "rk/method.h"

static const struct {
    const char *name, *tableau;
} catalogue[] = {
    {"euler", "[0; 1]"},
    {"implicit-euler", "[1; 1]"},
    {"implicit-midpoint", "[1/2; 1]"},
    {"trapezoidal", "[0 0; 1/2 1/2; 1/2 1/2]"},
    {"heun", "[0 0; 1 0; 1/2 1/2]"},
    {"midpoint", "[0 0; 1/2 0; 0 1]"},
    {"ralston", "[0 0; 2/3 0; 1/4 3/4]"},
    {"kutta3", "[0 0 0; 1/2 0 0; -1 2 0; 1/6 2/3 1/6]"},
    {"ssprk3", "[0 0 0; 1 0 0; 1/4 1/4 0; 1/6 1/6 2/3]"},
    {"rk4", "[0 0 0 0; 1/2 0 0 0; 0 1/2 0 0; 0 0 1 0; 1/6 1/3 1/3 1/6]"},
    {"rk38", "[0 0 0 0; 1/3 0 0 0; -1/3 1 0 0; 1 -1 1 0; 1/8 3/8 3/8 1/8]"},
    /* Of an embedded pair, the weights of the higher order. */
    {"bogacki-shampine", "[0 0 0 0; 1/2 0 0 0; 0 3/4 0 0; 2/9 1/3 4/9 0; 2/9 1/3 4/9 0]"},
    {"fehlberg", "[0 0 0 0 0 0;"
                 "1/4 0 0 0 0 0;"
                 "3/32 9/32 0 0 0 0;"
                 "1932/2197 -7200/2197 7296/2197 0 0 0;"
                 "439/216 -8 3680/513 -845/4104 0 0;"
                 "-8/27 2 -3544/2565 1859/4104 -11/40 0;"
                 "16/135 0 6656/12825 28561/56430 -9/50 2/55]"},
    {"cash-karp", "[0 0 0 0 0 0;"
                  "1/5 0 0 0 0 0;"
                  "3/40 9/40 0 0 0 0;"
                  "3/10 -9/10 6/5 0 0 0;"
                  "-11/54 5/2 -70/27 35/27 0 0;"
                  "1631/55296 175/512 575/13824 44275/110592 253/4096 0;"
                  "37/378 0 250/621 125/594 0 512/1771]"},
    {"dopri5", "[0 0 0 0 0 0 0;"
               "1/5 0 0 0 0 0 0;"
               "3/40 9/40 0 0 0 0 0;"
               "44/45 -56/15 32/9 0 0 0 0;"
               "19372/6561 -25360/2187 64448/6561 -212/729 0 0 0;"
               "9017/3168 -355/33 46732/5247 49/176 -5103/18656 0 0;"
               "35/384 0 500/1113 125/192 -2187/6784 11/84 0;"
               "35/384 0 500/1113 125/192 -2187/6784 11/84 0]"},
    {"gauss2", "[1/4, 1/4 - sqrt(3)/6; 1/4 + sqrt(3)/6, 1/4; 1/2, 1/2]"},
    {"gauss3", "[5/36, 2/9 - sqrt(15)/15, 5/36 - sqrt(15)/30;"
               "5/36 + sqrt(15)/24, 2/9, 5/36 - sqrt(15)/24;"
               "5/36 + sqrt(15)/30, 2/9 + sqrt(15)/15, 5/36;"
               "5/18, 4/9, 5/18]"},
    {"radau2a-2", "[5/12 -1/12; 3/4 1/4; 3/4 1/4]"},
    {"radau2a-3", "[(88 - 7*sqrt(6))/360, (296 - 169*sqrt(6))/1800, (-2 + 3*sqrt(6))/225;"
                  "(296 + 169*sqrt(6))/1800, (88 + 7*sqrt(6))/360, (-2 - 3*sqrt(6))/225;"
                  "(16 - sqrt(6))/36, (16 + sqrt(6))/36, 1/9;"
                  "(16 - sqrt(6))/36, (16 + sqrt(6))/36, 1/9]"},
    {"lobatto3c-2", "[1/2 -1/2; 1/2 1/2; 1/2 1/2]"},
    /* The L-stable one, of order 2. */
    {"sdirk2", "[1 - sqrt(2)/2, 0; sqrt(2)/2, 1 - sqrt(2)/2; sqrt(2)/2, 1 - sqrt(2)/2]"}};

const char *vdmd_method_name(long index)
{
    return (size_t)index < sizeof catalogue / sizeof *catalogue ? catalogue[index].name : NULL;
}

const char *vdmd_catalogue_tableau(const char *name)
{
    for (long k = 0; vdmd_method_name(k); k++)
        if (vdmd_span_is(vdmd_span_of(name), catalogue[k].name))
            return catalogue[k].tableau;
    return NULL;
}
