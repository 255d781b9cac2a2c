#pragma once

#include "inspection/text/words.hpp"
#include "reports/document/document.hpp"

#include <QWidget>

class QLabel;

namespace lcdqc::ui {

struct Field {
    enum class Kind { text, number, secret, choice, suggested, tick };

    std::string name;
    Phrase label;
    Kind kind = Kind::text;
    std::string value; ///< For a choice its index, and for a tick "yes".
    std::vector<Phrase> choices;
    /// Run as the field is left. It returns the text as it should stand, or throws InputError.
    std::function<std::string(const std::string&)> check;
    Phrase example; ///< Shown in grey while it is empty.
};

/// A field's check that only reads the text. With `optional`, it lets an empty field be.
template <typename Read>
auto checked_by(Read read, bool optional = false) {
    return [read, optional](const std::string& text) {
        if (!optional || !text.empty()) {
            static_cast<void>(read(text));
        }
        return text;
    };
}
/// A text field that must not be left empty.
Field required_field(const std::string& name, const Phrase& label, std::size_t most = 200);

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

class Suggestions;

/// Labelled fields, which a keyboard, a scanner or a finger can fill in.
class Form : public QWidget {
public:
    explicit Form(const std::vector<Field>& fields, int columns = 1);
    ~Form() override;

    /// Trimmed.
    [[nodiscard]] std::string text(const std::string& name) const;
    [[nodiscard]] int index(const std::string& name) const;
    [[nodiscard]] bool ticked(const std::string& name) const;
    [[nodiscard]] Answers answers() const;
    void set_text(const std::string& name, const std::string& text);
    /// Null for a field that it lacks.
    [[nodiscard]] QWidget* widget(const std::string& name) const;
    /// A line under the field, which gives way to any complaint about it.
    void set_hint(const std::string& name, const Phrase& hint, Tone tone = Tone::faint);

    void focus(const std::string& name);
    /// Does what Enter does in a field: checks it, and moves on. False if it is the last and is
    /// right, or if no field has the focus.
    bool step();
    /// Checks every field, and moves to the first that is wrong. True if none is.
    bool check_all();

    std::function<void()> on_change;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    struct Input {
        Field field;
        QWidget* widget;
        QLabel* remark;
        Suggestions* suggestions = nullptr;
        Phrase hint;
        Tone hint_tone = Tone::faint;
        Phrase complaint;
    };

    QWidget* make_input(const Field& field);
    void changed(const std::string& name);
    bool check(Input& input);
    static void show_remark(const Input& input);
    Input& input(const std::string& name);

    std::vector<Input> inputs_;
};

} // namespace lcdqc::ui
