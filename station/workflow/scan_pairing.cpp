#include "station/workflow/scan_pairing.hpp"

namespace lcdqc {

ScanPairing::Result ScanPairing::scanned(const std::string& text) {
    scanning_ = true;
    if (socket_) {
        return begin(*socket_, text);
    }
    if (!scan_.empty() && scan_ != text) {
        forget();
        return {.refusal = say("Two units were scanned with no start between them, so neither "
                               "counts. Scan one again, and start its socket.")};
    }
    scan_ = text;
    return {};
}

ScanPairing::Result ScanPairing::started(int socket) {
    if (socket_ && socket_ != socket) {
        forget();
        return {.refusal = say("Two sockets were started with no scan between them, so neither "
                               "counts. Start one again, and scan its unit.")};
    }
    if (!scan_.empty() || (!needs_scans_ && (!scanning_ || socket_))) {
        return begin(socket, scan_);
    }
    socket_ = socket;
    return {};
}

void ScanPairing::forget() {
    scan_.clear();
    socket_.reset();
}

ScanPairing::Result ScanPairing::begin(int socket, const std::string& serial) {
    Result result{socket, serial};
    scanning_ = !serial.empty();
    forget();
    return result;
}

} // namespace lcdqc
