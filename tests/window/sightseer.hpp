#pragma once

#include "tests/support/catch.hpp"
#include "tests/window_support/window_driver.hpp"

#include <QAbstractItemModelTester>
#include <QTableView>

namespace lcdqc::test {

/// Checks that screens fit. With $LCDQC_SCREENSHOTS naming a folder, it saves a picture of each
/// there.
class Sightseer {
public:
    Sightseer(const Scratch& home, QSize size, const std::string& language,
              const PlantLink& plant = {}, int sockets = 1)
        : window_(home, size, language, "sim", 0.004, plant, sockets),
          prefix_(language + "-" + std::to_string(size.height()) + "-"), size_(size) {}

    WindowDriver& window() { return window_; }

    void look(const std::string& screen, const std::string& variant = {}) {
        window_.await(screen);
        // The blue button is filled in by a timer.
        std::this_thread::sleep_for(std::chrono::milliseconds(screen == "picture" ? 50 : 0));
        window_.settle();
        const ui::Shell& shell = window_.station.shell;
        const QPixmap picture = window_.station.shell.grab();
        CAPTURE(prefix_, screen, variant);
        CHECK(shell.size() == size_);
        for (const QWidget* each : shell.findChildren<QWidget*>()) {
            if (each->isVisible()) {
                check_widget(*each);
            }
        }
        if (const char* folder = std::getenv("LCDQC_SCREENSHOTS")) {
            picture.save(QString::fromStdString(folder + ("/" + prefix_) + screen +
                                                (variant.empty() ? "" : "-") + variant + ".png"));
        }
    }

    void visit(Qt::Key key, const std::string& screen, const std::string& variant = {}) {
        window_.press(key);
        look(screen, variant);
        window_.press(Qt::Key_F1);
    }

    void fill(const Words& fields) {
        for (const std::string& field : fields) {
            window_.scan(field);
        }
    }

protected:
    WindowDriver window_;

private:
    void check_widget(const QWidget& widget) {
        CAPTURE(widget.objectName().toStdString(),
                widget.property("text").toString().toStdString());
        CHECK_FALSE(widget.property("clipped").toBool());
        if (widget.inherits("QAbstractButton") || widget.inherits("QLineEdit")) {
            CHECK(widget.height() >= 44);
        }
        if (widget.parentWidget() == window_.widget("actions-bar")) {
            const QRect place(widget.mapTo(&window_.station.shell, QPoint()), widget.size());
            CHECK(places_.try_emplace(widget.objectName(), place).first->second == place);
        }
        if (const auto* label = qobject_cast<const QLabel*>(&widget);
            label != nullptr && !label->text().isEmpty()) {
            CHECK(label->textFormat() == Qt::PlainText);
            CHECK((label->wordWrap() ? label->height() >= label->heightForWidth(label->width())
                                     : label->width() >= label->sizeHint().width()));
        }
        if (const auto* table = qobject_cast<const QTableView*>(&widget)) {
            const QAbstractItemModelTester tester(
                table->model(), QAbstractItemModelTester::FailureReportingMode::Fatal);
        }
    }

    std::string prefix_;
    QSize size_;
    std::map<QString, QRect> places_; ///< Of the buttons.
};

} // namespace lcdqc::test
