#include "station/ui/screens/common/file_screen.hpp"

#include "station/ui/screens/common/confirm_screen.hpp"

#include <QDateTime>
#include <QFileInfoList>

namespace lcdqc::ui {
namespace {

RowsModel<QFileInfo>* entries_model() {
    return new RowsModel<QFileInfo>(
        {{{},
          70,
          [](const QFileInfo& entry) {
              return TableCell{
                  (entry.isDir() ? "▸ " + entry.fileName() + "/" : entry.fileName()).toStdString()};
          }},
         {{}, 30, [](const QFileInfo& entry) {
              return TableCell{
                  .detail = entry.isDir()
                                ? ""
                                : entry.lastModified().toString("yyyy-MM-dd HH:mm").toStdString()};
          }}});
}

std::vector<Field> file_fields(const FileRequest& request) {
    std::vector<Field> fields{{"file", say("File name"), Field::Kind::text, request.name}};
    if (!request.name.empty()) {
        fields.push_back({"ending",
                          say("Kind of file"),
                          Field::Kind::choice,
                          "0",
                          {request.endings.begin(), request.endings.end()}});
    }
    return fields;
}

} // namespace

FileScreen::FileScreen(Station& at, FileRequest request,
                       std::function<void(const std::string&)> chosen)
    : Screen(at, "file", request.title), request_(std::move(request)), chosen_(std::move(chosen)),
      place_(make_label({}, TextSize::small, Tone::faint)), entries_(entries_model()),
      table_(new TableView("files", entries_, say("No {} file here.", join(request_.endings)))),
      form_(new Form(file_fields(request_), saves() ? 2 : 1)) {
    QBoxLayout* card = add_card(body, 1);
    card->addWidget(form_);
    card->addWidget(place_);
    card->addWidget(table_, 1);
    table_->on_open = [this](int row) { take(entries_->at(row)); };
    setFocusProxy(form_);
    const QString reports = QString::fromStdString(station.setup.reports);
    QDir().mkpath(reports);
    set_action(Qt::Key_F2, say("Up a folder"),
               [this] { show_folder(QFileInfo(folder_.absolutePath()).path()); });
    set_action(Qt::Key_F3, say("Reports"), [this, reports] { show_folder(reports); });
    set_action(Qt::Key_F5, say("Home folder"), [this] { show_folder(QDir::homePath()); });
    set_action(Qt::Key_F6, say("USB drives"), [this] {
        const QString own = "/media/" + QDir::home().dirName();
        show_folder(QDir(own).exists() ? own : "/media");
    });
    set_action(Qt::Key_Return, saves() ? say("Save") : say("Open the file"), [this] {
        saves() || !form_->text("file").empty() ? take_typed() : table_->open_current();
    });
    show_folder(saves() ? reports : QDir::homePath());
    if (saves()) {
        form_->focus("file");
    }
}

bool FileScreen::steps_on_enter() {
    const bool enters_folder =
        table_->hasFocus() && table_->current() >= 0 && entries_->at(table_->current()).isDir();
    if (enters_folder) {
        table_->open_current();
    }
    return enters_folder;
}

void FileScreen::show_folder(const QString& path) {
    folder_.setPath(path);
    QStringList patterns;
    for (const auto& ending : request_.endings) {
        patterns << QString::fromStdString("*" + ending);
    }
    const QFileInfoList found =
        folder_.entryInfoList(patterns, QDir::AllDirs | QDir::Files | QDir::NoDotAndDotDot,
                              QDir::DirsFirst | QDir::IgnoreCase);
    entries_->set({found.begin(), found.end()});
    table_->setCurrentIndex(entries_->index(0, 0));
    set_label(place_, folder_.absolutePath().toStdString(), Tone::faint);
    station.shell.ask_anew();
}

void FileScreen::take(const QFileInfo& entry) {
    if (entry.isDir()) {
        show_folder(entry.absoluteFilePath());
    } else if (saves()) {
        form_->set_text("file", entry.fileName().toStdString());
    } else {
        finish(entry.absoluteFilePath().toStdString());
    }
}

void FileScreen::take_typed() {
    QFileInfo file(folder_, QString::fromStdString(
                                required_text(form_->text("file"), say("File name"), 1000)));
    if (file.isDir()) {
        form_->set_text("file", request_.name);
        show_folder(file.absoluteFilePath());
        return;
    }
    if (saves() && !contains(request_.endings, "." + file.suffix().toLower().toStdString())) {
        file.setFile(file.absoluteFilePath() + QString::fromStdString(form_->text("ending")));
    }
    const std::string path = file.absoluteFilePath().toStdString();
    if (saves() == file.exists() && (!saves() || station.setup.kiosk)) {
        throw InputError(saves() ? say("{} is there already. Choose another name.", path)
                                 : say("There is no file {}.", path));
    }
    if (saves() && file.exists()) {
        open<ConfirmScreen>(
            Question{say("Replace the file"), path, say("What is in it now will be lost.")},
            [this, path](const Answers&) { finish(path); });
    } else {
        finish(path);
    }
}

void FileScreen::finish(const std::string& path) {
    leave();
    chosen_(path);
}

} // namespace lcdqc::ui
