#pragma once

#include <atomic>

namespace lcdqc {

/// From here on, the signals that would end or suspend the program set `stop_signal` instead, so
/// that the jig is made safe and the attempt stored first.
void catch_stop_signals();
const std::atomic<bool>& stop_signal();
/// Whether one has come since this was last asked.
bool take_stop_signal();

/// Makes a closed pipe or a file-size limit an error to report, not the end of the program.
void ignore_write_signals();

} // namespace lcdqc
