#pragma once

#include "station/ui/shell/look.hpp"

#include <QWidget>

class QPaintEvent;

namespace lcdqc::ui {

/// A message in a tinted band, with its tone's sign. It hides itself while it has no words.
class Notice : public QWidget {
public:
    explicit Notice(TextSize size = TextSize::body);

    void set(const Phrase& message, Tone tone);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QLabel* words_;
    Tone tone_ = Tone::plain;
};

} // namespace lcdqc::ui
