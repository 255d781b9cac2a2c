#include "station/ui/shell/preferences.hpp"

#include "reports/print/language.hpp"

#include <QSettings>

namespace lcdqc::ui {

Preferences::Preferences(std::string path) : path_(std::move(path)) {
    const QSettings saved(QString::fromStdString(path_), QSettings::IniFormat);
    const auto text = [&](const char* key) { return saved.value(key).toString().toStdString(); };
    language = contains(language_tags, text("language")) ? text("language") : language;
    auto_advance = saved.value("auto_advance").toBool();
    pace_ms = std::clamp(saved.value("pace_ms", pace_ms).toInt(), 500, 10'000);
    letter_paper = saved.value("letter_paper").toBool();
    jig = text("jig");
    page_printer = text("page_printer");
    label_printer = text("label_printer");
    for (const QString& key : saved.allKeys()) {
        if (key.startsWith("list_layouts/")) {
            list_layouts[key.section('/', 1).toStdString()] =
                saved.value(key).toString().toStdString();
        }
    }
}

void Preferences::save() const {
    QSettings saved(QString::fromStdString(path_), QSettings::IniFormat);
    saved.setValue("language", QString::fromStdString(language));
    saved.setValue("auto_advance", auto_advance);
    saved.setValue("pace_ms", pace_ms);
    saved.setValue("letter_paper", letter_paper);
    saved.setValue("jig", QString::fromStdString(jig));
    saved.setValue("page_printer", QString::fromStdString(page_printer));
    saved.setValue("label_printer", QString::fromStdString(label_printer));
    for (const auto& [digest, columns] : list_layouts) {
        saved.setValue(QString::fromStdString("list_layouts/" + digest),
                       QString::fromStdString(columns));
    }
}

} // namespace lcdqc::ui
