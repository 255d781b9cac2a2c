#include "station/ui/screens/qa/spec_editor_screen.hpp"

#include "station/ui/screens/common/document_screen.hpp"
#include "station/ui/screens/common/ruling_screen.hpp"
#include "station/ui/screens/qa/font_screen.hpp"
#include "station/ui/widgets/spec_preview.hpp"
#include "station/workflow/module_library.hpp"
#include "station/workflow/spec_trial.hpp"

namespace lcdqc::ui {
namespace {

Field field_for(const SpecBlank& blank) {
    Field field{
        .name = blank.name, .label = blank.label, .value = blank.value, .example = blank.example};
    if (!blank.choices.empty()) {
        field.kind = Field::Kind::choice;
        field.value =
            std::to_string(std::ranges::find(blank.choices, blank.value) - blank.choices.begin());
        field.choices = {blank.choices.begin(), blank.choices.end()};
        field.choices.front() =
            blank.example.empty() ? say("Not given") : say("({})", blank.example);
    }
    return field;
}

} // namespace

SpecEditorScreen::SpecEditorScreen(Station& at, const SpecDraft& draft)
    : Screen(at, "spec-editor", say("Module specs")), draft_(draft), before_page_(draft.own),
      first_text_(draft.own.toml()), criterion_(draft.read().spec.cosmetic.criteria.at(0).id),
      preview_(new SpecPreview) {
    card_ = add_scrolling_card(body, 66);
    add_scrolling_card(body, 34)->addWidget(preview_);
    set_action(Qt::Key_F1, say("Back"), [this] { ask_to_leave(); });
    set_action(Qt::Key_F2, say("Previous page"), [this] { turn_to(page_ + pages_.size() - 1); });
    set_action(Qt::Key_F3, say("Next page"), [this] { turn_to(page_ + 1); });
    set_action(Qt::Key_F4, say("Font"), [this] {
        open<FontScreen>(std::make_shared<const ModuleSpec>(faultless_reading().spec),
                         [this](const std::string& name, const std::string& text) {
                             draft_.set_font(name, text);
                             turn_to(0);
                         });
    });
    set_action(Qt::Key_F5, say("Try it"), [this] { try_it(); });
    turn_to(0);
}

bool SpecEditorScreen::steps_on_enter() {
    if (!form_->step()) {
        turn_to(page_ + 1);
    }
    return true;
}

bool SpecEditorScreen::lets_window_close() {
    const std::string text = draft_.own.toml();
    if (text == first_text_ || text == std::exchange(text_at_closing_, text)) {
        return true;
    }
    ask_to_leave();
    return false;
}

void SpecEditorScreen::turn_to(std::size_t page) {
    page = pages_.empty() ? 0 : page % pages_.size();
    // The pins decide which pages there are.
    pages_ = spec_pages(draft_, criterion_);
    page_ = std::min(page, pages_.size() - 1);
    before_page_ = draft_.own;
    show_page();
    show_state();
}

void SpecEditorScreen::show_page() {
    const SpecPage& page = pages_[page_];
    std::vector<Field> fields;
    for (const auto& entry : page.entries) {
        std::ranges::transform(entry.blanks, std::back_inserter(fields), field_for);
    }
    if (sheet_ != nullptr) {
        form_->on_change = {};
        // One of its own signals may have led here.
        sheet_->hide();
        sheet_->setParent(nullptr);
        sheet_->deleteLater();
    }
    sheet_ = new QWidget;
    QBoxLayout* column = make_column(sheet_);
    column->addWidget(make_label(page.advice, TextSize::small));
    Form* chooser = page_ + 1 == pages_.size() ? criterion_chooser() : nullptr;
    if (chooser != nullptr) {
        column->addWidget(chooser);
    }
    form_ = new Form(fields, page.columns);
    form_->on_change = [this] { carry_on([this] { take_typing(); }); };
    column->addWidget(form_);
    column->addStretch();
    card_->addWidget(sheet_);
    sheet_->show();
    set_title(say("{}, page {} of {}", page.title, page_ + 1, pages_.size()));
    setFocusProxy(chooser != nullptr ? chooser : form_);
    setFocus();
}

Form* SpecEditorScreen::criterion_chooser() {
    Words ids;
    Field field{.name = "criterion", .label = say("Criterion"), .kind = Field::Kind::choice};
    for (const auto& each : draft_.read().spec.cosmetic.criteria) {
        ids.push_back(each.id);
        field.choices.push_back(say("{} ({})", term(each.name), each.id));
    }
    int number = 1;
    while (contains(ids, "own." + std::to_string(number))) {
        ++number;
    }
    ids.push_back(contains(ids, criterion_) ? "own." + std::to_string(number) : criterion_);
    field.choices.push_back(say("A new criterion"));
    field.value = std::to_string(std::ranges::find(ids, criterion_) - ids.begin());
    auto* chooser = new Form({field});
    chooser->on_change = [this, chooser, ids] {
        criterion_ = ids.at(chooser->index("criterion"));
        attempt([this] { turn_to(page_); });
    };
    return chooser;
}

void SpecEditorScreen::take_typing() {
    draft_.own = before_page_;
    pages_[page_].write(draft_.own, [this](const SpecBlank& blank) {
        return blank.choices.empty() ? form_->text(blank.name)
                                     : blank.choices.at(form_->index(blank.name));
    });
    show_state();
}

void SpecEditorScreen::show_state() {
    const SpecReading reading = draft_.read();
    std::vector<Phrase> mistakes;
    Words marked;
    for (const auto& mistake : reading.all()) {
        const auto page = std::ranges::find_if(
            pages_, [&](const SpecPage& each) { return each.blank_of(mistake) != nullptr; });
        mistakes.push_back(page == pages_.end() ? mistake.complaint
                                                : say("{}: {}", page->title, mistake.complaint));
        if (const SpecBlank* blank = pages_[page_].blank_of(mistake)) {
            marked.push_back(blank->name);
        }
    }
    for (const auto& entry : pages_[page_].entries) {
        for (const auto& blank : entry.blanks) {
            form_->set_hint(blank.name, contains(marked, blank.name) ? say("✗ To mend") : Phrase(),
                            Tone::bad);
        }
    }
    preview_->show_spec(reading.spec, mistakes);
}

SpecReading SpecEditorScreen::faultless_reading() {
    SpecReading reading = draft_.read();
    const std::vector<Mistake> all = reading.all();
    if (all.empty()) {
        return reading;
    }
    turn_to(page_);
    for (std::size_t page = 0; page < pages_.size(); ++page) {
        if (const SpecBlank* blank = pages_[page].blank_of(all.front())) {
            const std::string name = blank->name;
            turn_to(page);
            form_->focus(name);
            break;
        }
    }
    throw InputError(all.front().complaint);
}

void SpecEditorScreen::try_it() {
    const SpecReading reading = faultless_reading();
    fetch([reading, catalogue = station.catalogue()](
              Session&) { return try_on_simulated_jig(reading.spec, catalogue); },
          [this, reading](const SpecTrial& trial) { show_trial(reading, trial); });
}

void SpecEditorScreen::show_trial(const SpecReading& reading, const SpecTrial& trial) {
    auto* result =
        new DocumentScreen(station, "spec-trial", say("On the simulated jig"), trial.sheet);
    const std::string model = reading.spec.model;
    const Question question{
        say("Approve the spec"), say("{}, revision {}", model, reading.spec.revision),
        trial.replaces ? say("It replaces the earlier spec of {} for new lots.", model)
                       : say("New lots of this module will open on it.")};
    const RulingScreen::Ruling install = [reading, folder = station.setup.modules](Session& session,
                                                                                   const Answers&) {
        return say("Added as {}.", install_module(session, reading, folder));
    };
    if (trial.passed) {
        result->set_action(Qt::Key_F5, say("Approve the spec"), [=, this] {
            station.shell.back_to(
                result, new RulingScreen(station, question, Approval::qa, install, [this, model] {
                    first_text_ = draft_.own.toml();
                    leave(say("Approved {}.", model));
                }));
        });
    }
    station.shell.back_to(this, result);
}

void SpecEditorScreen::ask_to_leave() {
    if (draft_.own.toml() == first_text_) {
        leave();
        return;
    }
    open<ConfirmScreen>(Question{say("Discard"), say("This spec is not approved."),
                                 say("What was typed will be lost.")},
                        [this](const Answers&) {
                            first_text_ = draft_.own.toml();
                            leave();
                        });
}

} // namespace lcdqc::ui
