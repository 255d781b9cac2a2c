#include "inspection/text/words.hpp"
#include "reports/document/document.hpp"

#include <algorithm>
#include <numeric>

namespace lcdqc {
namespace {

class TextWriter {
public:
    TextWriter(int columns, bool colour) : columns_(columns), colour_(colour) {}

    std::string text;

    void operator()(const Heading& heading) {
        gap();
        text += styled(heading.text.str(), "1") + "\n";
    }
    void operator()(const Paragraph& paragraph) {
        for (const auto& line : wrapped(paragraph.text.str(), columns_)) {
            text += toned(line, paragraph.tone) + "\n";
        }
    }
    void operator()(const Banner& banner) {
        gap();
        text += styled(toned(banner.title.str(), banner.tone), "1") + "\n";
        if (!banner.detail.empty()) {
            (*this)(Paragraph{banner.detail});
        }
        gap();
    }
    void operator()(const Facts& facts) {
        Table table{{{}, {}}};
        for (const auto& [label, value] : facts.items) {
            table.add({label, value});
        }
        grid(table, false);
    }
    void operator()(const Table& table) { grid(table, true); }
    void operator()(const Drawing& /*drawing*/) {}
    void operator()(const Photo& /*photo*/) {}
    void operator()(const PageBreak& /*page_break*/) { gap(); }

private:
    void gap() { text += text.empty() || text.ends_with("\n\n") ? "" : "\n"; }

    [[nodiscard]] std::string styled(const std::string& words, const std::string& code) const {
        return colour_ && !code.empty() ? "\x1b[" + code + "m" + words + "\x1b[0m" : words;
    }
    [[nodiscard]] std::string toned(const std::string& words, Tone tone) const {
        return styled(words,
                      std::array{"", "32", "31", "33", "2"}.at(static_cast<std::size_t>(tone)));
    }

    /// Each column's width: as wide as its text, then narrowed from the widest until all fit.
    [[nodiscard]] std::vector<int> widths_for(const std::vector<Table::Row>& rows) const {
        std::vector<int> widths(rows.front().cells.size());
        std::vector<int> slack(widths.size());
        for (std::size_t at = 0; at < widths.size(); ++at) {
            int longest_word = 0;
            for (const auto& row : rows) {
                const std::string cell = row.cells[at].str();
                widths[at] = std::max(widths[at], display_width(cell));
                for (const auto& word : split(cell, " ")) {
                    longest_word = std::max(longest_word, display_width(word));
                }
            }
            slack[at] = widths[at] - std::max(longest_word, 12);
        }
        int total =
            std::accumulate(widths.begin(), widths.end(), 2 * static_cast<int>(widths.size()));
        for (auto most = std::ranges::max_element(slack); total > columns_ && *most > 0;
             most = std::ranges::max_element(slack), --total) {
            --*most;
            --widths[most - slack.begin()];
        }
        return widths;
    }

    void grid(const Table& table, bool titled) {
        std::vector<Table::Row> rows = table.rows;
        if (titled) {
            rows.insert(rows.begin(), {{}, Tone::faint});
            for (const auto& column : table.columns) {
                rows.front().cells.push_back(column.title);
            }
        }
        const auto widths = rows.empty() ? std::vector<int>{} : widths_for(rows);
        for (const auto& row : rows) {
            std::vector<Words> cells;
            std::size_t height = 0;
            for (std::size_t at = 0; at < widths.size(); ++at) {
                cells.push_back(wrapped(row.cells[at].str(), widths[at]));
                height = std::max(height, cells.back().size());
            }
            for (std::size_t down = 0; down < height; ++down) {
                std::string line;
                for (std::size_t at = 0; at < widths.size(); ++at) {
                    const std::string part = down < cells[at].size() ? cells[at][down] : "";
                    const std::string padding(std::max(0, widths[at] - display_width(part)), ' ');
                    line.append("  ").append(table.columns[at].numeric ? padding + part
                                                                       : part + padding);
                }
                text += toned(line.substr(0, line.find_last_not_of(' ') + 1), row.tone) + "\n";
            }
        }
    }

    int columns_;
    bool colour_;
};

} // namespace

std::string as_text(const Document& document, int columns, bool colour) {
    TextWriter writer(columns, colour);
    if (!document.title.empty()) {
        writer(Heading{document.title});
    }
    if (!document.warning.empty()) {
        writer(Paragraph{document.warning, Tone::warning});
    }
    for (const auto& block : document.blocks) {
        std::visit(writer, block);
    }
    return writer.text;
}

} // namespace lcdqc
