#pragma once

#include "inspection/spec/module_spec.hpp"

#include <QWidget>

class QLabel;

namespace lcdqc::ui {

class Canvas;

/// The glass and the connector of a spec that is being written, and what is still wrong with it.
class SpecPreview final : public QWidget {
public:
    SpecPreview();

    void show_spec(const ModuleSpec& spec, const std::vector<Phrase>& mistakes);

private:
    Canvas* glass_;
    Canvas* connector_;
    QLabel* summary_;
    QLabel* details_;
};

} // namespace lcdqc::ui
