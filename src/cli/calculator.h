/* check with no argument on a terminal. */
#ifndef CLI_CALCULATOR_H
#define CLI_CALCULATOR_H

#include "cli/command.h"

int run_calculator(invocation *call, vdmd_checker *checker);

#endif
