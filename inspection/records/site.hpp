#pragma once

#include "inspection/records/stamp.hpp"
#include "inspection/text/words.hpp"

#include <map>

namespace lcdqc {

/// A kind of document that a quality system may give a form number.
enum class FormKind {
    report,
    nonconformance,
    certificate,
    pull_list,
    qualification,
    plan,
    trend,
    ticket,
    production
};
template <>
struct Named<FormKind> {
    static constexpr std::array names{"report",    "nonconformance", "certificate",
                                      "pull-list", "qualification",  "plan",
                                      "trend",     "ticket",         "production"};
};
Phrase title_of(FormKind kind);

/// Who issues the documents, as QA last set it.
struct Site {
    Stamp stamp;
    std::string company;
    std::string address;
    std::string logo; ///< The SHA-256 of a stored picture file, or "".
    std::string time_zone;
    std::map<FormKind, std::string> form_numbers;

    /// Trimmed, and within the lengths that a page's heading has room for. Throws InputError.
    [[nodiscard]] Site checked() const;
};

} // namespace lcdqc
