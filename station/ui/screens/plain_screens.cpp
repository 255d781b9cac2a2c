#include "station/ui/screens/plain_screens.hpp"

#include "db/lots.hpp"
#include "inspection/spec/catalogue.hpp"
#include "station/ui/shell/touch_scrolling.hpp"
#include "station/ui/widgets/canvas.hpp"
#include "station/ui/widgets/entry_delegate.hpp"
#include "station/workflow/publishing.hpp"

#include <QBoxLayout>
#include <QFileDialog>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>

namespace lcdqc::ui {
namespace {

std::optional<std::string> run_dialog(QFileDialog& dialog) {
    dialog.setOption(QFileDialog::DontUseNativeDialog);
    dialog.setViewMode(QFileDialog::List);
    dialog.resize(dialog.parentWidget()->size() * 0.95);
    if (dialog.exec() != QDialog::Accepted) {
        return std::nullopt;
    }
    return dialog.selectedFiles().constFirst().toStdString();
}

} // namespace

void submit_with_enter(Screen* screen, Form* form, const Phrase& verb,
                       const std::function<void()>& submit) {
    screen->set_action(Qt::Key_Return, verb, [form, submit] {
        if (!form->focus_next()) {
            submit();
        }
    });
    auto* button = screen->findChild<QPushButton*>("Return");
    QObject::disconnect(button, &QPushButton::clicked, screen, nullptr);
    QObject::connect(button, &QPushButton::clicked, screen,
                     [screen, submit] { screen->attempt(submit); });
}

Screen* form_screen(Station& station, const FormRequest& request) {
    auto* screen = new Screen(request.name, request.title);
    QBoxLayout* card = add_scrolling_card(screen->body, 1);
    if (!request.introduction.empty()) {
        card->addWidget(make_label(request.introduction));
    }
    auto* form = new Form(request.fields, request.fields.size() > 3 ? 2 : 1);
    card->addWidget(form);
    card->addStretch();
    station.shell.add_back(screen);
    submit_with_enter(screen, form, request.verb,
                      [form, submit = request.submit] { submit(*form); });
    screen->on_front = [form] { form->focus_first(); };
    return screen;
}

std::function<void(Form&)> in_session(Station& station,
                                      const std::function<Next(Session&, const Answers&)>& job) {
    return [&station, job](Form& form) {
        station.with_session(
            [job, typed = form.answers()](Session& session) { return job(session, typed); });
    };
}

QListWidget* make_list(const char* name) {
    auto* list = new QListWidget;
    list->setObjectName(name);
    list->setItemDelegate(new EntryDelegate(list));
    list->setResizeMode(QListView::Adjust);
    list->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    scroll_by_touch(list->viewport());
    return list;
}

Menu::Menu(Screen* screen, QBoxLayout* into, const Phrase& verb)
    : list_(make_list("menu")), empty_(make_label({}, TextSize::body, Tone::faint)),
      entries_(std::make_shared<std::vector<MenuEntry>>()) {
    empty_->setAlignment(Qt::AlignCenter);
    into->addWidget(list_, 1);
    into->addWidget(empty_, 1);
    screen->set_action(Qt::Key_Return, verb, [list = list_, entries = entries_] {
        if (list->currentRow() >= 0) {
            std::function(entries->at(list->currentRow()).choose)();
        }
    });
    QObject::connect(list_, &QListWidget::itemClicked, screen,
                     [screen, list = list_, entries = entries_] {
                         screen->attempt(std::function(entries->at(list->currentRow()).choose));
                     });
}

void Menu::fill(std::vector<MenuEntry> entries, const Phrase& if_empty) const {
    const int before = list_->currentRow();
    *entries_ = std::move(entries);
    list_->clear();
    for (const auto& entry : *entries_) {
        list_->addItem(shown(joined({entry.label, entry.detail}, "\n")));
    }
    list_->setCurrentRow(std::min(std::max(before, 0), list_->count() - 1));
    list_->setVisible(!entries_->empty());
    set_label(empty_, if_empty, Tone::faint);
    empty_->setVisible(entries_->empty());
}

int Menu::current() const {
    return list_->currentRow();
}

void Menu::focus() const {
    list_->setFocus();
}

Screen* menu_screen(Station& station, const char* name, const Phrase& title,
                    const std::function<std::vector<MenuEntry>()>& entries) {
    auto* screen = new Screen(name, title);
    const Menu menu(screen, add_card(screen->body, 1), say("Choose"));
    station.shell.add_back(screen);
    screen->on_front = [menu, entries] {
        menu.fill(entries(), say("None."));
        menu.focus();
    };
    return screen;
}

Screen* records_menu_screen(Station& station, const char* name, const Phrase& title,
                            const std::function<std::vector<MenuEntry>(Session&)>& entries) {
    const auto latest = std::make_shared<std::vector<MenuEntry>>();
    Screen* screen = menu_screen(station, name, title, [latest] { return *latest; });
    screen->on_front = [&station, entries, latest, fill = screen->on_front] {
        station.with_session([=](Session& session) {
            return [=, found = entries(session)] {
                *latest = found;
                fill();
            };
        });
    };
    return screen;
}

MenuEntry lot_entry(const LotListing& lot, std::function<void()> choose) {
    return {say("{}: {} from {}", title_of(lot.status), lot.module, lot.receipt.supplier),
            say("Lot {} · {} units · opened {} · {}", lot.receipt.lot_number, lot.size,
                lot.opened_at.substr(0, 10), lot.id),
            std::move(choose)};
}

Screen* document_screen(Station& station, const char* name, const Phrase& title,
                        const Document& document, const std::string& file_name) {
    auto* screen = new Screen(name, title);
    QWidget* view = make_document_view(document);
    screen->body->addWidget(view);
    screen->on_front = [view] { view->setFocus(); };
    station.shell.add_back(screen);
    if (!file_name.empty()) {
        screen->set_action(Qt::Key_F9, say("Save"), [&station, document, file_name] {
            if (const auto path = ask_save_path(station, file_name + ".pdf", {"*.pdf", "*.html"})) {
                save_in_background(
                    station, *path,
                    [document, path, options = station.print_options()](const auto&, const auto&) {
                        write_document(document, *path, options);
                    },
                    false);
            }
        });
    }
    return screen;
}

std::optional<std::string> ask_open_path(Station& station, const Phrase& title,
                                         const QString& patterns) {
    QFileDialog dialog(&station.shell, shown(title), QDir::homePath(), patterns);
    dialog.setFileMode(QFileDialog::ExistingFile);
    return run_dialog(dialog);
}

std::optional<std::string> ask_save_path(Station& station, const std::string& file_name,
                                         const QStringList& patterns) {
    const QString folder = QString::fromStdString(station.setup.reports);
    QDir().mkpath(folder);
    QFileDialog dialog(&station.shell, shown(say("Save")), folder);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(patterns);
    dialog.setDefaultSuffix(patterns.constFirst().mid(2));
    dialog.selectFile(QString::fromStdString(file_name));
    return run_dialog(dialog);
}

void save_in_background(Station& station, const std::string& path,
                        const std::function<void(const RecordSource&, const Progress&)>& write,
                        bool may_use_plant) {
    station.in_background(
        say("Save"),
        [&station, path, write](const RecordSource& source, const Progress& progress) {
            write(source, progress);
            return [&station, path] {
                station.shell.front()->notify(say("Wrote {}.", path), Tone::good);
            };
        },
        may_use_plant);
}

std::vector<Phrase> module_choices(const Station& station) {
    std::vector<Phrase> models;
    const Catalogue catalogue(station.setup.modules);
    for (const auto& entry : catalogue.entries()) {
        models.emplace_back(entry.model);
    }
    return models;
}

std::vector<Phrase> supplier_choices(const Station& station) {
    const Words& names = station.view.suppliers;
    return {names.begin(), names.end()};
}

std::shared_ptr<const ModuleSpec> chosen_module(const Station& station, const std::string& model) {
    return std::make_shared<ModuleSpec>(
        Catalogue(station.setup.modules).find(required_text(model, say("Module"))));
}

} // namespace lcdqc::ui
