#pragma once

#include "reports/document/document.hpp"

#include <QString>

class QBoxLayout;
class QLabel;
class QWidget;

namespace lcdqc::ui {

/// In the operator's language, through Qt's translators.
QString shown(const Phrase& phrase);
const Language& screen_language();
/// Throws InputError for an unknown tag.
void set_screen_language(const std::string& tag);

/// The screens are designed for 1024 × 600, and grow with the window. True if the scale changed.
bool fit_to(int width, int height);
double scale();
int px(double design_pixels);
QString style_sheet();

/// Sizes of text, which the style sheet knows by these names.
enum class TextSize { small, body, lead, huge };

/// A label that wraps, and never reads its text as markup.
QLabel* make_label(const Phrase& text = {}, TextSize size = TextSize::body,
                   Tone tone = Tone::plain);
void set_label(QLabel* label, const Phrase& text, Tone tone = Tone::plain);

QBoxLayout* make_row(QWidget* parent = nullptr);
QBoxLayout* make_column(QWidget* parent = nullptr);
/// A white panel with a column in it, added to `into`.
QBoxLayout* add_card(QBoxLayout* into, int stretch);
/// The same, scrolling if it has to.
QBoxLayout* add_scrolling_card(QBoxLayout* into, int stretch);

} // namespace lcdqc::ui
