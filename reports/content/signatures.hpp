#pragma once

#include "reports/document/document.hpp"

namespace lcdqc {

struct Signer {
    Phrase role;
    std::string name; ///< Empty where nobody has acted yet, to be filled in by hand.
    std::string at;   ///< UTC.
};

/// Boxes side by side, each with who acted and when, and a line to sign on.
Drawing signature_blocks(const std::vector<Signer>& signers);

} // namespace lcdqc
