#pragma once

#include "inspection/cosmetic/criterion.hpp"
#include "station/ui/widgets/form.hpp"

namespace lcdqc::ui {

// A finding as the fields of a form, and back. Reading throws InputError.

std::vector<Field> finding_fields(const CosmeticStandard& standard, const Finding& finding);
/// What people call a column of the findings file.
Phrase field_title(const std::string& column);
std::optional<Point> position_in(const Form& form);
/// `before` gives the criterion and the photo.
Finding finding_in(const Form& form, const CosmeticStandard& standard, const Finding& before);

} // namespace lcdqc::ui
