// SPDX-License-Identifier: GPL-2.0
/* Finds the escape sequences in text. Their meaning is up to lcd.c and vt.c. */

#include <linux/bits.h>
#include <linux/minmax.h>

#include "escape.h"
#include "unicode.h"

#define SUB	0x1a

/* The Linux console's ESC ] P n rr gg bb has no terminator. */
#define PALETTE_LENGTH	9

static enum vfd_token enter(struct vfd_escape *esc, enum vfd_escape_state state)
{
	esc->state = state;
	return VFD_TOKEN_NONE;
}

static enum vfd_token scan_end(struct vfd_escape *esc, u8 ch, enum vfd_token token)
{
	if (ch < '0') {
		if (esc->intermediate)
			esc->malformed = true;
		esc->intermediate = ch;
		return VFD_TOKEN_NONE;
	}
	esc->state = VFD_ESCAPE_GROUND;
	return esc->malformed ? VFD_TOKEN_NONE : token;
}

static enum vfd_token scan_esc(struct vfd_escape *esc, u8 ch)
{
	if (!esc->intermediate) {
		if (ch == '[')
			return enter(esc, VFD_ESCAPE_CSI);
		if (ch == ']')
			return enter(esc, VFD_ESCAPE_OSC);
		if (ch == 'P' || ch == 'X' || ch == '^' || ch == '_')
			return enter(esc, VFD_ESCAPE_STRING);
	}
	return scan_end(esc, ch, VFD_TOKEN_ESC);
}

static enum vfd_token scan_csi(struct vfd_escape *esc, u8 ch)
{
	u16 *param = &esc->param[esc->last];

	if (ch < '0' || ch > '?')
		return scan_end(esc, ch, VFD_TOKEN_CSI);

	if (ch <= '9') {
		*param = min(*param * 10 + ch - '0', VFD_ESCAPE_PARAM_MAX);
	} else if (ch <= ';') {
		if (esc->last < VFD_ESCAPE_PARAMS)
			esc->last++;
		if (ch == ':')
			esc->subparams |= BIT(esc->last);
	} else if (esc->length == 2) {
		esc->prefix = ch;
	} else {
		esc->malformed = true;
	}
	return VFD_TOKEN_NONE;
}

static enum vfd_token scan_control(struct vfd_escape *esc, u32 ch)
{
	if (ch == '\e') {
		*esc = (struct vfd_escape){ .state = VFD_ESCAPE_ESC };
		return VFD_TOKEN_NONE;
	}
	if (ch == VFD_ESCAPE_CANCEL || ch == SUB)
		return enter(esc, VFD_ESCAPE_GROUND);
	if (ch > ' ')
		return VFD_TOKEN_NONE;

	/* BEL ends a string. So does any other control, lest a stray start hide a page. */
	if (esc->state >= VFD_ESCAPE_OSC) {
		esc->state = VFD_ESCAPE_GROUND;
		if (ch == '\a')
			return VFD_TOKEN_NONE;
	}
	return VFD_TOKEN_CONTROL;
}

enum vfd_token vfd_escape_scan(struct vfd_escape *esc, u32 ch)
{
	if (vfd_unicode_is_control(ch))
		return scan_control(esc, ch);

	if (esc->state == VFD_ESCAPE_GROUND || ++esc->length > VFD_ESCAPE_MAX ||
	    (ch > '~' && esc->state != VFD_ESCAPE_STRING)) {
		esc->state = VFD_ESCAPE_GROUND;
		return VFD_TOKEN_TEXT;
	}

	switch (esc->state) {
	case VFD_ESCAPE_ESC:
		return scan_esc(esc, ch);
	case VFD_ESCAPE_CSI:
		return scan_csi(esc, ch);
	case VFD_ESCAPE_OSC:
		/* The Linux console ends ESC ] R here. */
		if (ch == 'R')
			return enter(esc, VFD_ESCAPE_GROUND);
		return enter(esc, ch == 'P' ? VFD_ESCAPE_PALETTE : VFD_ESCAPE_STRING);
	case VFD_ESCAPE_PALETTE:
		return enter(esc, esc->length == PALETTE_LENGTH ? VFD_ESCAPE_GROUND : esc->state);
	default:
		return VFD_TOKEN_NONE;
	}
}
