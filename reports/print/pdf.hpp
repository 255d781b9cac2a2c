#pragma once

#include "inspection/text/words.hpp"
#include "reports/document/document.hpp"

class QPagedPaintDevice;

namespace lcdqc {

enum class Paper { a4, letter };
template <>
struct Named<Paper> {
    static constexpr std::array names{"A4", "Letter"};
};

/// Makes sure that there is an application object for fonts and pictures, with no need of a
/// display. Call it first from the main thread.
void prepare_graphics();

/// Every page has its `PageFrame`. Each returns false if the
/// device cannot be written to.
bool print_on(QPagedPaintDevice& device, const Document& document, const Language& language,
              Paper paper);
/// A page of that width in mm for each label, which fills it.
bool print_on(QPagedPaintDevice& device, const std::vector<Drawing>& labels,
              const Language& language, double width);

/// The same pages as a file's bytes.
std::string as_pdf(const Document& document, const Language& language, Paper paper);
std::string as_pdf(const std::vector<Drawing>& labels, const Language& language, double width);

} // namespace lcdqc
