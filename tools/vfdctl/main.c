// SPDX-License-Identifier: GPL-2.0
/* vfdctl: shows pictures and text on a vacuum fluorescent display, and looks after it. */

#include <err.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "commands.h"
#include "options.h"

#define DISPLAY	BIT(OPT_DISPLAY)
#define LINE	(BIT(OPT_MODEL) | BIT(OPT_BAUD) | BIT(OPT_BUSY_ON_CTS) | BIT(OPT_LABEL) | \
		 BIT(OPT_WIDTH) | BIT(OPT_HEIGHT))

static const struct command {
	const char *name;
	const char *operands;
	int min_operands;
	int max_operands;
	int (*run)(char **operands);
	unsigned int options;
	const char *summary;
} commands[] = {
	{ "attach", "TTY", 1, 1, command_attach, LINE,
	  "make a display of a module on a serial port" },
};

static const struct command *find_command(const char *name)
{
	for (int i = 0; i < ARRAY_SIZE(commands); i++)
		if (!strcmp(name, commands[i].name))
			return &commands[i];
	usage_error("unknown command '%s'", name);
}

static void print_help(void)
{
	puts("Usage: vfdctl [OPTION]... COMMAND [OPERAND]...\n\nCommands:");
	for (int i = 0; i < ARRAY_SIZE(commands); i++) {
		int width = printf("  %s %s", commands[i].name, commands[i].operands);

		printf("%*s%s\n", 27 - width, "", commands[i].summary);
	}
	puts("\nOptions:");
	options_print(DISPLAY | BIT(OPT_HELP) | BIT(OPT_VERSION));
	puts("\n'vfdctl COMMAND --help' lists a command's options. See also vfdctl(1).");
}

static void print_command_help(const struct command *command)
{
	printf("Usage: vfdctl %s [OPTION]... %s\n  %s\n\nOptions:\n",
	       command->name, command->operands, command->summary);
	options_print(command->options | BIT(OPT_HELP));
}

static int run(const struct command *command, char **operands)
{
	int count = 0;

	options_restrict(command->options, command->name);
	while (operands[count])
		count++;
	if (count < command->min_operands)
		usage_error("%s needs %s", command->name, command->operands);
	if (count > command->max_operands)
		usage_error("%s: extra operand '%s'", command->name,
			    operands[command->max_operands]);
	return command->run(operands);
}

int main(int argc, char **argv)
{
	char **words = options_parse(argc, argv);
	int status = EXIT_SUCCESS;

	if (option(OPT_VERSION))
		puts("vfdctl " VFD_VERSION);
	else if (option(OPT_HELP) && !words[0])
		print_help();
	else if (option(OPT_HELP))
		print_command_help(find_command(words[0]));
	else if (!words[0])
		usage_error("no command given");
	else
		status = run(find_command(words[0]), words + 1);

	if (fflush(stdout) || ferror(stdout))
		errx(EXIT_FAILURE, "cannot write to standard output");
	return status;
}
