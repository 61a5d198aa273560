// SPDX-License-Identifier: GPL-2.0
/* The UTF-8 decoder, which must take for a character just what the C library does. */

#include <assert.h>
#include <locale.h>
#include <stdlib.h>
#include <wchar.h>

#include "screen/unicode.h"
#include "screen/utf8.h"

int LLVMFuzzerTestOneInput(const u8 *data, size_t size)
{
	u32 *decoded = calloc(size + VFD_UTF8_MAX, sizeof(*decoded));
	struct vfd_utf8 utf8 = {};
	size_t count = 0, seen = 0;

	if (!decoded || !setlocale(LC_CTYPE, "C.UTF-8"))
		abort();
	for (size_t i = 0; i < size; i++)
		count += vfd_utf8_decode(&utf8, data[i], decoded + count);
	count += vfd_utf8_flush(&utf8, decoded + count);

	for (size_t i = 0, length; i < size; i += length) {
		wchar_t ch;

		length = mbrtowc(&ch, (const char *)data + i, size - i, &(mbstate_t){}) ?: 1;
		if (length > VFD_UTF8_MAX || ch > 0x10ffff) {
			length = 1;
			assert(data[i] < 0xa0 ? decoded[seen] >= 0x80 : decoded[seen] == data[i]);
			seen++;
		} else if (ch != 0xfeff) {
			assert(decoded[seen] == ch);
			seen++;
		}
	}
	assert(seen == count);

	for (size_t i = 1; i < count; i++) {
		u32 ch = vfd_unicode_compose(decoded[i - 1], decoded[i]);

		assert(!ch || vfd_unicode_width(ch) == vfd_unicode_width(decoded[i - 1]));
	}
	free(decoded);
	return 0;
}
