#pragma once

#include <map>
#include <string>

namespace lcdqc::ui {

/// What people choose at a station, and it remembers.
class Preferences {
public:
    /// Reads the file, if there is one.
    explicit Preferences(std::string path);
    void save() const;

    std::string language = "en";
    bool auto_advance = false;
    int pace_ms = 1500;
    bool letter_paper = false;
    std::string jig; ///< The jig file that was chosen in Settings, or "".
    std::string page_printer;
    std::string label_printer;
    /// From the digest of a receiving list's headings to the columns that were chosen for it, a
    /// line of FIELD=HEADER each.
    std::map<std::string, std::string> list_layouts;

private:
    std::string path_;
};

} // namespace lcdqc::ui
