// SPDX-License-Identifier: GPL-2.0
/* The scroll-test command, which finds out where a module counts from after a scroll action. */

#include <err.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "commands.h"
#include "gu7000.h"
#include "util.h"

/* Half the glass: 64 columns of 4 bytes. */
#define SHIFT_BYTES	256

static int letter_is_at_the_left(const struct gu7000 *module, char letter)
{
	gu7000_cursor_set(module, 0, 0);
	gu7000_send(module, &letter, 1);
	return ask(string("Is the letter %c in the top left corner?", letter));
}

/* No answer can come any more, so the glass is handed back. */
static void end_input(int number)
{
	close(STDIN_FILENO);
}

int command_scroll_test(char **operands)
{
	struct display display = display_chosen();
	int works, at_left = -1;
	struct gu7000 module;
	const char *value;

	if (!display_has(&display, "scroll_addressing"))
		errx(EXIT_FAILURE, "%s is a %s, which has no scroll_addressing", display.name,
		     display_get(&display, "model"));

	signal(SIGINT, end_input);
	signal(SIGTERM, end_input);
	module = gu7000_open(&display);
	fprintf(stderr, "Look at the glass of %s, and answer two questions.\n", display.name);
	works = letter_is_at_the_left(&module, 'A');
	if (works == 1) {
		gu7000_initialize(&module);
		gu7000_scroll_action(&module, SHIFT_BYTES);
		at_left = letter_is_at_the_left(&module, 'B');
	}
	gu7000_hand_back(&module);

	if (!works)
		errx(EXIT_FAILURE, "the module does not follow; 'vfdctl check' may tell why");
	if (at_left < 0)
		errx(EXIT_FAILURE, "no answer");

	value = at_left ? "screen" : "memory";
	printf("The value for this module is: %s\n", value);
	printf("To set it now:   echo %s >%s/scroll_addressing\n", value, display.sysfs);
	printf("To keep it, in the device tree:   scroll-addressing = \"%s\";\n", value);
	return EXIT_SUCCESS;
}
