#pragma once

#include "inspection/text/phrase.hpp"

#include <optional>

namespace lcdqc {

/// One scanner serves all sockets, so a scan must be tied to the socket that its unit went into. A
/// scan and a start make a pair, in either order. Whatever could pair wrongly drops both halves.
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
    /// While units are being scanned, a socket waits for its scan. Its second start means that this
    /// unit has none.
    Result started(int socket);
    /// Drops a scan or a start that waits for its other half.
    void forget();

    [[nodiscard]] const std::string& waiting_scan() const { return scan_; }
    [[nodiscard]] std::optional<int> waiting_socket() const { return socket_; }
    [[nodiscard]] bool needs_scans() const { return needs_scans_; }

private:
    Result begin(int socket, const std::string& serial);

    bool needs_scans_;
    bool scanning_ = false;
    std::string scan_;
    std::optional<int> socket_;
};

} // namespace lcdqc
