#pragma once

#include "station/ui/shell/station.hpp"
#include "station/ui/widgets/form.hpp"

class QListWidget;

namespace lcdqc {
struct LotListing;
}

// The kinds of screen from which most of the window is made.

namespace lcdqc::ui {

struct FormRequest {
    const char* name;
    Phrase title;
    Phrase introduction;
    std::vector<Field> fields;
    Phrase verb;
    /// It may throw a Problem, which is shown with the form as it was typed.
    std::function<void(Form&)> submit;
};
/// The Enter key moves through the fields and submits from the last. Its button submits at once.
Screen* form_screen(Station& station, const FormRequest& request);
/// A form's `submit` that runs `job` with the station's session, on what was typed.
std::function<void(Form&)> in_session(Station& station,
                                      const std::function<Next(Session&, const Answers&)>& job);
/// Gives a screen's Enter that behaviour.
void submit_with_enter(Screen* screen, Form* form, const Phrase& verb,
                       const std::function<void()>& submit);

struct MenuEntry {
    Phrase label;
    Phrase detail;
    std::function<void()> choose;
};

/// A list of which one entry is chosen, by a tap or by the arrows and Enter.
class Menu {
public:
    Menu(Screen* screen, QBoxLayout* into, const Phrase& verb);
    /// Shows `if_empty` when there are none.
    void fill(std::vector<MenuEntry> entries, const Phrase& if_empty = {}) const;
    /// The index of the highlighted entry, or -1.
    [[nodiscard]] int current() const;
    void focus() const;

private:
    QListWidget* list_;
    QLabel* empty_;
    std::shared_ptr<std::vector<MenuEntry>> entries_;
};

QListWidget* make_list(const char* name);

/// `entries` is asked again whenever the screen comes to the front.
Screen* menu_screen(Station& station, const char* name, const Phrase& title,
                    const std::function<std::vector<MenuEntry>()>& entries);

/// The same, with entries that come from the database.
Screen* records_menu_screen(Station& station, const char* name, const Phrase& title,
                            const std::function<std::vector<MenuEntry>(Session&)>& entries);
/// A lot's line in a menu.
MenuEntry lot_entry(const LotListing& lot, std::function<void()> choose);

/// With `file_name`, it can be saved as PDF or HTML.
Screen* document_screen(Station& station, const char* name, const Phrase& title,
                        const Document& document, const std::string& file_name = {});

/// Nothing if the operator cancels.
std::optional<std::string> ask_open_path(Station& station, const Phrase& title,
                                         const QString& patterns);
std::optional<std::string> ask_save_path(Station& station, const std::string& file_name,
                                         const QStringList& patterns);
/// Runs `write` in the background, and says where the file went.
void save_in_background(Station& station, const std::string& path,
                        const std::function<void(const RecordSource&, const Progress&)>& write,
                        bool may_use_plant = true);

/// The models that the station knows.
std::vector<Phrase> module_choices(const Station& station);
std::vector<Phrase> supplier_choices(const Station& station);
std::shared_ptr<const ModuleSpec> chosen_module(const Station& station, const std::string& model);

} // namespace lcdqc::ui
