// SPDX-License-Identifier: GPL-2.0
/* Prints the tables that module/font.h declares, from iconv and the installed fonts. */
#include <endian.h>
#include <err.h>
#include <iconv.h>
#include <stdio.h>
#include <string.h>
#include <uchar.h>

#include "../module/font.h"
#include "shape.h"

#define CODES 0x10000

static const char * const pages[EMU_PAGES] = {
	[EMU_PC437] = "CP437", [EMU_KATAKANA] = "SJIS", [EMU_PC850] = "CP850",
	[EMU_PC860] = "CP860", [EMU_PC863] = "CP863", [EMU_PC865] = "CP865",
	[EMU_WPC1252] = "CP1252", [EMU_PC866] = "CP866", [EMU_PC852] = "CP852",
	[EMU_PC858] = "CP858",
};

static const char * const wide_sets[EMU_WIDE_SETS] = {
	[EMU_JAPANESE] = "SJIS", [EMU_KOREAN] = "EUC-KR", [EMU_SIMPLIFIED] = "GB2312",
	[EMU_TRADITIONAL] = "BIG5",
};

/* The datasheets only name the nations. These are the variants that ESC/POS gives them. */
static const char16_t * const nations[EMU_NATIONS] = {
	u"#$@[\\]^`{|}~", /* America */
	u"#$à°ç§^`éùè¨", /* France */
	u"#$§ÄÖÜ^`äöüß", /* Germany */
	u"£$@[\\]^`{|}~", /* England */
	u"#$@ÆØÅ^`æøå~", /* Denmark 1 */
	u"#¤ÉÄÖÅÜéäöåü", /* Sweden */
	u"#$@°\\é^ùàòèì", /* Italy */
	u"₧$@¡Ñ¿^`¨ñ}~", /* Spain 1 */
	u"#$@[¥]^`{|}~", /* Japan */
	u"#¤ÉÆØÅÜéæøåü", /* Norway */
	u"#$ÉÆØÅÜéæøåü", /* Denmark 2 */
	u"#$á¡Ñ¿é`íñóú", /* Spain 2 */
	u"#$á¡Ñ¿éüíñóú", /* Latin America */
	u"#$@[₩]^`{|}~", /* Korea */
};

/* What the 7806 has beyond the code pages. */
static const char16_t extras[] = u"←→\ufffd";

/*
 * The first source that has a glyph gives it. NULL, the last of each, is Unifont.
 * Where their descenders are too deep for the cell, another font gives those letters.
 */
static const struct {
	int width, height, baseline;
	const char *sources[4];
	const char *descenders;
} fonts[EMU_FONTS] = {
	[EMU_5X5] = { 5, 5, 5, { "clR6x6", "6x10" } },
	[EMU_5X7] = { 5, 7, 7, { "6x10", "6x13" }, "clR6x8" },
	[EMU_5X8] = { 5, 8, 7, { "6x10", "6x13" }, "clR6x8" },
	[EMU_7X7] = { 7, 7, 7, { "clR8x8", "6x10", "6x13" } },
	[EMU_7X15] = { 7, 15, 12, { "9x15" } },
	[EMU_8X16] = { 8, 16, 14 },
};

static bool narrow[CODES], wide[CODES];

static iconv_t open_charset(const char *name)
{
	iconv_t charset = iconv_open("UCS-2LE", name);

	if (charset == (iconv_t)-1)
		err(1, "iconv from %s", name);
	return charset;
}

/* The one character that @bytes spell, if Unifont has it. */
static unsigned int decode(iconv_t charset, char *bytes, size_t count)
{
	size_t room = sizeof(uint16_t);
	struct shape shape;
	uint16_t code;
	char *out = (char *)&code;

	if (iconv(charset, &bytes, &count, &out, &room) == (size_t)-1)
		return EMU_UNKNOWN_CHAR;
	code = le16toh(code);
	return code >= 0xa0 && shape_load(&shape, NULL, code) ? code : EMU_UNKNOWN_CHAR;
}

static void print_code(bool *used, unsigned int code)
{
	used[code] = true;
	printf("%u,", code);
}

static void print_pages(void)
{
	puts("const uint16_t emu_pages[EMU_PAGES][128] = {");
	for (int page = 0; page < EMU_PAGES; page++) {
		iconv_t charset = open_charset(pages[page]);

		printf("{");
		for (int byte = 0x80; byte <= 0xff; byte++)
			print_code(narrow, decode(charset, (char []){ byte }, 1));
		puts("},");
		iconv_close(charset);
	}
	puts("};");
}

static void print_nations(void)
{
	puts("const uint16_t emu_nations[EMU_NATIONS][128] = {");
	for (int nation = 0; nation < EMU_NATIONS; nation++) {
		printf("{");
		for (int byte = 0, variant = 0; byte < 0x80; byte++) {
			if (byte < ' ' || byte > '~')
				print_code(narrow, EMU_UNKNOWN_CHAR);
			else if (byte == nations[0][variant])
				print_code(narrow, nations[nation][variant++]);
			else
				print_code(narrow, byte);
		}
		puts("},");
	}
	puts("};");
}

static void print_wide_sets(void)
{
	puts("const uint16_t emu_wide_sets[EMU_WIDE_SETS][128][256 - EMU_FIRST_TRAIL] = {");
	for (int set = 0; set < EMU_WIDE_SETS; set++) {
		iconv_t charset = open_charset(wide_sets[set]);

		puts("{");
		for (int lead = 0x80; lead <= 0xff; lead++) {
			printf("{");
			for (int trail = EMU_FIRST_TRAIL; trail <= 0xff; trail++)
				print_code(wide, decode(charset, (char []){ lead, trail }, 2));
			puts("},");
		}
		puts("},");
		iconv_close(charset);
	}
	puts("};");
}

static int print_codes(const char *name, const bool *used)
{
	int count = 0;

	printf("static const uint16_t %s[] = {\n", name);
	for (int code = 0; code < CODES; code++)
		if (used[code])
			printf("%u,%s", code, ++count % 16 ? "" : "\n");
	puts("};");
	return count;
}

static void print_columns(struct shape *shape, int width)
{
	shape_transpose(shape);
	for (int x = 0; x < width; x++)
		printf("%u,", shape->row[x]);
	puts("");
}

static void print_font(int font)
{
	printf("static const uint16_t columns%d[] = {\n", font);
	for (int code = 0; code < CODES; code++) {
		const char * const *source = fonts[font].sources;
		struct shape shape;

		if (!narrow[code])
			continue;
		while (!shape_load(&shape, *source, code) && *source)
			source++;
		if (fonts[font].descenders && code < 0x80 && strchr("gjpqy", code))
			shape_load(&shape, fonts[font].descenders, code);
		shape_fit(&shape, fonts[font].width, fonts[font].height, fonts[font].baseline);
		print_columns(&shape, fonts[font].width);
	}
	puts("};");
}

static void print_wide_font(void)
{
	puts("static const uint16_t wide_columns[] = {");
	for (int code = 0; code < CODES; code++) {
		struct shape shape;

		if (wide[code] && shape_load(&shape, NULL, code))
			print_columns(&shape, SHAPE_SIZE);
	}
	puts("};");
}

int main(int argc, char **argv)
{
	int narrow_count, wide_count;

	if (argc != 3)
		errx(2, "usage: emu-fontgen X11-FONT-DIRECTORY UNIFONT.hex");
	shape_open(argv[1], argv[2]);

	puts("/* Generated by emu-fontgen. */\n#include \"font.h\"");
	print_pages();
	print_nations();
	print_wide_sets();
	for (const char16_t *code = extras; *code; code++)
		narrow[*code] = true;
	narrow_count = print_codes("codes", narrow);
	wide_count = print_codes("wide_codes", wide);
	for (int font = 0; font < EMU_16X16; font++)
		print_font(font);
	print_wide_font();

	puts("const struct emu_font emu_fonts[EMU_FONTS] = {");
	for (int font = 0; font < EMU_16X16; font++)
		printf("{ %d, %d, %d, codes, columns%d },\n", fonts[font].width,
		       fonts[font].height, narrow_count, font);
	printf("{ 16, 16, %d, wide_codes, wide_columns },\n};\n", wide_count);

	if (fflush(stdout) || ferror(stdout))
		err(1, "standard output");
	return 0;
}
