#pragma once

#include "station/ui/screens/receiving/import_options_screen.hpp"
#include "station/ui/widgets/column_picker.hpp"
#include "station/workflow/importing.hpp"

namespace lcdqc::ui {

/// Shows how a receiving list's columns are read, and lets a person choose others. Then shows its
/// lots, and opens them.
class ImportScreen final : public Screen {
public:
    ImportScreen(Station& at, std::string path);

    void entered() override;

private:
    void read_top();
    void show_top(const ListPreview& preview);
    void show_choice();
    /// The options, and the columns in which the person differs from the reader.
    [[nodiscard]] ListChoices choices() const;
    [[nodiscard]] std::string layout_digest() const;
    void check();
    void show_lots(const CheckedList& list);
    void open_lots(const CheckedList& list);

    std::string path_;
    ImportOptions options_;
    bool is_read_ = false;
    ListPreview preview_;
    QLabel* page_;
    ColumnPicker* picker_;
    QLabel* choice_;
};

} // namespace lcdqc::ui
