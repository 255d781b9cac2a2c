#pragma once

#include "station/ui/line/socket_view.hpp"
#include "station/ui/widgets/status.hpp"

#include <QAbstractButton>

namespace lcdqc::ui {

/// One socket's state or verdict, large enough to read from the bench.
class SocketTile final : public QAbstractButton {
public:
    /// `number` counts from 1.
    SocketTile(int number, const std::function<void()>& on_tap);

    /// `leads` marks the socket that the operator should go to next.
    void set(const SocketView& view, bool leads);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    int number_;
    SocketView view_;
    Status status_;
    Phrase detail_;
    Phrase instruction_;
    bool leads_ = false;
};

} // namespace lcdqc::ui
