#pragma once

#include "inspection/text/words.hpp"
#include "reports/document/document.hpp"

namespace lcdqc {

enum class Paper { a4, letter };
template <>
struct Named<Paper> {
    static constexpr std::array names{"A4", "Letter"};
};

/// Makes sure that there is an application object for fonts and pictures, with no need of a
/// display. Call it first from the main thread.
void prepare_graphics();

/// Every page carries the document's warning, its footer and its number.
std::string as_pdf(const Document& document, const Language& language, Paper paper);
/// A page of that width in mm, which the drawing fills.
std::string as_pdf(const Drawing& drawing, const Language& language, double width);

} // namespace lcdqc
