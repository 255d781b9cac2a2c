#pragma once

#include "inspection/text/phrase.hpp"

#include <optional>

namespace lcdqc {

/// One scanner serves all sockets, so a scan must be tied to the socket that its unit went into.
/// The scan always comes first, and the next start takes it. If a start could wait for its scan,
/// one missed scan would move every later serial to the socket before.
class ScanPairing {
public:
    /// What follows from a scan or a start.
    struct Result {
        std::optional<int> socket; ///< The one that is to begin now.
        std::string serial;
        Phrase refusal;
    };

    /// With `needs_scans`, no socket begins without one.
    explicit ScanPairing(bool needs_scans) : needs_scans_(needs_scans) {}

    Result scanned(const std::string& text);
    /// While units are being scanned, a start with no scan is refused.
    Result started(int socket);
    /// The operator's word that the unit in the `unscanned_socket` has no serial.
    Result has_no_serial();
    /// Drops a scan that waits for its start, and the offer to do without one.
    void forget();

    [[nodiscard]] const std::string& waiting_scan() const { return scan_; }
    /// The one whose start was just refused, if its unit may do without a serial.
    [[nodiscard]] std::optional<int> unscanned_socket() const { return unscanned_; }

private:
    Result begin(std::optional<int> socket, const std::string& serial);

    bool needs_scans_;
    bool scanning_ = false;
    std::string scan_;
    std::optional<int> unscanned_;
};

} // namespace lcdqc
