# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# For test scripts in the guest, on top of ../tap.sh and the `wiring` program.

# shellcheck source=selftests/tap.sh
. tap.sh

# use WIRING: starts a display for the rest of the test, and sets $wiring and
# the paths $sys, $dev, $tty, $raw, $fb (if there is one) and $sim. The test
# fails if the module loses a byte or reports an error, unless it calls `rough`.
# shellcheck disable=SC2034
use() {
	wiring=$1 judge=true
	number=$(wiring "$wiring" up)
	trap leave EXIT
	sys=/sys/class/vfd/vfd$number sim=/sys/kernel/debug/vfd-sim/$wiring
	dev=/dev/vfd$number tty=/dev/ttyVFD$number raw=/dev/vfdraw$number
	for node in "$sys"/fb*; do
		[ ! -d "$node" ] || fb=/dev/${node##*/}
	done
}

rough() {
	judge=false
}

leave() {
	status=$?
	! $judge || wiring "$wiring" sound || status=1
	wiring "$wiring" down || :
	exit "$status"
}

# shows TEXT: the glass holds these rows.
shows() {
	same "$1" "$(wiring "$wiring" text)"
}

# glass FACT: prints one of the facts of `wiring NAME state`.
glass() {
	wiring "$wiring" state | sed -n "s/^$1=//p"
}

# eventually COMMAND...: waits for what no file descriptor reports, for up to a minute.
eventually() {
	for _ in $(seq 300); do
		"$@" >/dev/null 2>&1 && return
		usleep 200000
	done
	"$@"
}
