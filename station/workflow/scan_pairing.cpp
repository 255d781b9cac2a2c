#include "station/workflow/scan_pairing.hpp"

namespace lcdqc {

ScanPairing::Result ScanPairing::scanned(const std::string& text) {
    scanning_ = true;
    unscanned_.reset();
    if (!scan_.empty() && scan_ != text) {
        forget();
        return {.refusal = say("Two units were scanned with no start between them, so neither "
                               "counts. Scan one again, and start its socket.")};
    }
    scan_ = text;
    return {};
}

ScanPairing::Result ScanPairing::started(int socket) {
    if (!scan_.empty() || !(needs_scans_ || scanning_)) {
        return begin(socket, scan_);
    }
    unscanned_ = needs_scans_ ? std::nullopt : std::optional(socket);
    return {.refusal = say("Socket {} did not start. Scan its unit first, and then start it.",
                           socket + 1)};
}

ScanPairing::Result ScanPairing::has_no_serial() {
    return unscanned_ ? begin(unscanned_, "") : Result{};
}

void ScanPairing::forget() {
    scan_.clear();
    unscanned_.reset();
}

ScanPairing::Result ScanPairing::begin(std::optional<int> socket, const std::string& serial) {
    Result result{socket, serial};
    scanning_ = !serial.empty();
    forget();
    return result;
}

} // namespace lcdqc
