#pragma once

#include "station/workflow/stand.hpp"

namespace lcdqc {

class SharedParts;
struct JigFile;

constexpr int most_sockets = 4;

/// Whether it names a simulated socket: sim, or sim-2 to sim-4.
bool is_simulated_jig(const std::string& name);

/// A station's sockets. One thread at a time may call it, and each stand may go to another.
class Sockets {
public:
    /// Each of `jigs` is sim, a jig file, or FILE#SECTION. A further sim is the next simulated
    /// socket. It touches no hardware. Throws InputError.
    explicit Sockets(const Words& jigs, const StandOptions& options = {});
    ~Sockets();

    [[nodiscard]] int size() const { return static_cast<int>(names_.size()); }
    /// As the records have them.
    [[nodiscard]] const Words& names() const { return names_; }
    [[nodiscard]] bool simulated() const { return !shared_; }
    /// The file of a real one.
    [[nodiscard]] const JigFile& file(int socket) const;
    /// It is taken hold of on first use, which makes it safe. Throws JigError.
    Stand& stand(int socket);
    /// For work that takes one socket. Throws InputError if there are more.
    void require_one() const;
    Stand& only_stand();

private:
    StandOptions options_;
    Words names_;
    std::vector<JigFile> files_;
    std::shared_ptr<SharedParts> shared_;
    std::array<std::unique_ptr<Stand>, most_sockets> stands_;
};

} // namespace lcdqc
