// SPDX-License-Identifier: GPL-2.0
/* Collects a protocol's bytes into batches for the link. */

#include "stream.h"

int vfd_stream_flush(struct vfd_stream *stream)
{
	if (stream->count && !stream->error)
		stream->error = stream->send(stream, stream->ops, stream->count);
	stream->count = 0;

	return stream->error;
}

void vfd_put_op(struct vfd_stream *stream, u8 byte, u8 flags, u32 busy_us)
{
	stream->ops[stream->count++] = (struct vfd_op){ byte, flags, busy_us };
	if (stream->count == VFD_STREAM_OPS)
		vfd_stream_flush(stream);
}
