// SPDX-License-Identifier: GPL-2.0
/* Stands in for the kernel's character set tables, with the C library's. */

#include <errno.h>
#include <iconv.h>
#include <linux/kernel.h>
#include <linux/nls.h>
#include <string.h>

const char *host_nls_hidden = "";
int host_nls_references;

/* Returns the length of the result. @cd is opened at its first use, and kept. */
static int convert(iconv_t *cd, const char *to, const char *from, const void *in, size_t length,
		   void *out, size_t room)
{
	char *source = (char *)in, *end = out;

	if (!*cd)
		*cd = iconv_open(to, from);
	if (*cd == (iconv_t)-1 || iconv(*cd, &source, &length, &end, &room))
		return -EINVAL;

	return end - (char *)out;
}

/* The kernel's operations are not told their table, so each table needs its own. */
#define DEFINE_TABLE(name)								\
static int name##_uni2char(wchar_t uni, unsigned char *out, int room)			\
{											\
	static iconv_t cd;								\
											\
	return convert(&cd, #name, "WCHAR_T", &uni, sizeof(uni), out, room);		\
}											\
static int name##_char2uni(const unsigned char *code, int length, wchar_t *uni)		\
{											\
	static iconv_t cd;								\
	int size = convert(&cd, "WCHAR_T", #name, code, length, uni, sizeof(*uni));	\
											\
	return size < 0 ? size : length;						\
}											\
static struct nls_table name = { #name, name##_uni2char, name##_char2uni }

DEFINE_TABLE(cp437);
DEFINE_TABLE(cp850);
DEFINE_TABLE(cp852);
DEFINE_TABLE(cp866);
DEFINE_TABLE(cp932);
DEFINE_TABLE(cp936);
DEFINE_TABLE(cp949);
DEFINE_TABLE(cp950);

struct nls_table *load_nls(const char *charset)
{
	static struct nls_table * const tables[] = {
		&cp437, &cp850, &cp852, &cp866, &cp932, &cp936, &cp949, &cp950,
	};

	for (size_t i = 0; i < ARRAY_SIZE(tables); i++) {
		if (!strcmp(tables[i]->charset, charset) && !strstr(host_nls_hidden, charset)) {
			host_nls_references++;
			return tables[i];
		}
	}

	return NULL;
}

void unload_nls(struct nls_table *table)
{
	if (table)
		host_nls_references--;
}
