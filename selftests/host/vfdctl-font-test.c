// SPDX-License-Identifier: GPL-2.0
/* How vfdctl finds fonts and sets text in them. */

#include "font.h"
#include "kselftest_harness.h"

static struct picture render(const char *name, int size, const char *text, enum align align)
{
	FT_Face font = font_open(name);
	struct picture dots;

	if (size)
		font_set_size(font, size);
	else
		font_fit(font, text, 128, 32);
	dots = font_render(font, text, align, 32);
	font_close(font);
	return dots;
}

static bool look_alike(const char *one, const char *other)
{
	struct picture a = render("DejaVu Sans", 12, one, ALIGN_LEFT);
	struct picture b = render("DejaVu Sans", 12, other, ALIGN_LEFT);
	bool alike = a.width == b.width && a.height == b.height &&
		     !memcmp(a.grey, b.grey, a.width * a.height);

	free(a.grey);
	free(b.grey);
	return alike;
}

TEST(a_font_is_found_by_family_by_full_name_and_by_pattern)
{
	static const char *const names[][2] = {
		{ "dejavu serif", "DejaVuSerif" },
		{ "DejaVu Sans Mono Bold", "DejaVuSansMono-Bold" },
		{ "DejaVu Sans:bold", "DejaVuSans-Bold" },
	};

	for (int i = 0; i < ARRAY_SIZE(names); i++) {
		FT_Face font = font_open(names[i][0]);

		EXPECT_STREQ(names[i][1], FT_Get_Postscript_Name(font));
		font_close(font);
	}
}

TEST(fitted_text_stays_on_the_glass_and_nearly_fills_it_one_way)
{
	static const char *const texts[] = { "8", "12:34", "A rather long line", "Åg\ntwo" };

	for (int i = 0; i < ARRAY_SIZE(texts); i++) {
		struct picture dots = render("DejaVu Sans", 0, texts[i], ALIGN_CENTER);

		EXPECT_LE(dots.width, 128);
		EXPECT_LE(dots.height, 32);
		EXPECT_TRUE(dots.width > 112 || dots.height > 28);
		free(dots.grey);
	}
}

TEST(text_as_saved_looks_like_its_clean_form)
{
	EXPECT_TRUE(look_alike("Björk\nlive", "\ufeffBjörk\r\nlive"));
	EXPECT_TRUE(look_alike("Björk é", "Bj\xf6rk \xe9"));
	EXPECT_FALSE(look_alike("€", "₤"));
}

TEST(a_short_line_stands_where_it_is_aligned)
{
	for (enum align align = ALIGN_LEFT; align <= ALIGN_RIGHT; align++) {
		struct picture dots = render("DejaVu Sans", 12, "I\nMMMMMMMM", align);
		unsigned char *first = memchr(dots.grey, LIT, dots.width * dots.height);
		int place = dots.width * align / 2;

		ASSERT_NE(NULL, first);
		EXPECT_LE(labs((first - dots.grey) % dots.width - place), 3);
		free(dots.grey);
	}
}

TEST(the_baseline_stays_put_at_a_given_size)
{
	struct picture low = render("DejaVu Sans", 16, "x", ALIGN_LEFT);
	struct picture tall = render("DejaVu Sans", 16, "Ty", ALIGN_LEFT);

	EXPECT_EQ(low.height, tall.height);
	free(low.grey);
	free(tall.grey);
}

TEST_HARNESS_MAIN
