#pragma once

#include "inspection/text/words.hpp"
#include "station/ui/shell/look.hpp"

#include <QWidget>

class QGridLayout;

namespace lcdqc::ui {

struct Field {
    enum class Kind { text, number, secret, choice, suggested, tick };

    std::string name;
    Phrase label;
    Kind kind = Kind::text;
    std::string value; ///< For a choice its index, and for a tick "yes".
    std::vector<Phrase> choices;
};

/// What a form held at one moment, which can cross to another thread. A field that it lacks is
/// empty.
struct Answers {
    std::map<std::string, std::pair<std::string, int>> fields;

    [[nodiscard]] std::string text(const std::string& name) const {
        return fields.contains(name) ? fields.at(name).first : "";
    }
    [[nodiscard]] int index(const std::string& name) const {
        return fields.contains(name) ? fields.at(name).second : 0;
    }
};

/// Labelled fields, which a keyboard, a scanner or a finger can fill in.
class Form : public QWidget {
public:
    Form(const std::vector<Field>& fields, int columns = 1);

    /// Trimmed.
    [[nodiscard]] std::string text(const std::string& name) const;
    [[nodiscard]] int index(const std::string& name) const;
    [[nodiscard]] bool ticked(const std::string& name) const;
    [[nodiscard]] Answers answers() const;
    void set_text(const std::string& name, const std::string& text);

    void focus_first();
    /// Moves the focus on, as Enter does. False if it is in no field, or in the last.
    bool focus_next();

    std::function<void()> on_change;

private:
    QWidget* make_input(const Field& field);
    [[nodiscard]] QWidget* input(const std::string& name) const;

    std::vector<QWidget*> inputs_;
};

} // namespace lcdqc::ui
