#pragma once

#include "station/ui/widgets/status.hpp"

#include <QAbstractButton>

namespace lcdqc::ui {

/// One large figure over its caption. With a sign it is tinted, and with `on_tap` it is a button.
class Tile : public QAbstractButton {
public:
    explicit Tile(const char* name, const std::function<void()>& on_tap = {});

    void set(const Phrase& figure, const Status& caption);
    [[nodiscard]] QSize sizeHint() const override { return {px(90), px(72)}; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Phrase figure_;
    Status caption_;
    bool is_button_;
};

} // namespace lcdqc::ui
