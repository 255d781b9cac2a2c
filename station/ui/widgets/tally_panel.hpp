#pragma once

#include "inspection/records/tally.hpp"

#include <QWidget>

class QPaintEvent;

namespace lcdqc::ui {

/// For each class, how far its sample has got, and its defectives against the rejection number.
class TallyPanel : public QWidget {
public:
    void set(const Tally& tally);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    std::vector<ClassTally> classes_;
};

} // namespace lcdqc::ui
