#pragma once

#include "station/ui/shell/station.hpp"
#include "station/ui/widgets/form.hpp"
#include "station/ui/widgets/table_view.hpp"

#include <QDir>
#include <QFileInfo>

namespace lcdqc::ui {

struct FileRequest {
    Phrase title;
    Words endings;    ///< Such as ".pdf".
    std::string name; ///< For saving: the name to offer, without its ending. Empty for opening.
};

/// Chooses a file with a finger. It can neither rename nor delete one, and in kiosk mode it
/// replaces none.
class FileScreen final : public Screen {
public:
    /// `chosen` is called once the screen has gone.
    FileScreen(Station& at, FileRequest request, std::function<void(const std::string&)> chosen);

    bool steps_on_enter() override;

private:
    [[nodiscard]] bool saves() const { return !request_.name.empty(); }
    void show_folder(const QString& path);
    void take(const QFileInfo& entry);
    void take_typed();
    void finish(const std::string& path);

    FileRequest request_;
    std::function<void(const std::string&)> chosen_;
    QDir folder_;
    QLabel* place_;
    RowsModel<QFileInfo>* entries_;
    TableView* table_;
    Form* form_;
};

} // namespace lcdqc::ui
