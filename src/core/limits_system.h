/* What the operating system says of memory, in bytes. Each is infinite if it says nothing. */
#ifndef VDMD_CORE_LIMITS_SYSTEM_H
#define VDMD_CORE_LIMITS_SYSTEM_H

/* Memory and swap of the machine, within the limits of our control groups. /proc and /sys are
 * looked for under `root`, which is "" outside tests. */
double vdmd_system_memory(const char *root);

/* The limits on this process's address space and data. */
double vdmd_process_memory(void);

#endif
