/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HOST_LINUX_NLS_H
#define HOST_LINUX_NLS_H

#include <linux/types.h>

#define MAX_WCHAR_T		0xffff
#define NLS_MAX_CHARSET_SIZE	6

struct nls_table {
	const char *charset;
	int (*uni2char)(wchar_t uni, unsigned char *out, int room);
	int (*char2uni)(const unsigned char *code, int length, wchar_t *uni);
};

struct nls_table *load_nls(const char *charset);
void unload_nls(struct nls_table *table);

/* For tests: load_nls() fails for each charset that this string names. */
extern const char *host_nls_hidden;
/* For tests: the tables that are loaded and not yet unloaded. */
extern int host_nls_references;

#endif
