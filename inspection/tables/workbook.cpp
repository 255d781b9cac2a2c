#include "inspection/tables/workbook.hpp"

#include "inspection/tables/cell_format.hpp"
#include "inspection/tables/xml_package.hpp"

#include <algorithm>
#include <charconv>
#include <filesystem>
#include <map>
#include <set>
#include <utility>

namespace lcdqc {
namespace {

constexpr std::size_t most_sheets = 100;
constexpr std::size_t most_styles = 65'536;
constexpr std::size_t most_formats = 1000;
constexpr std::size_t most_cell_text = 16 << 20;

int integer_in(std::string_view text, int fallback = 0) {
    int value = fallback;
    std::from_chars(text.data(), text.data() + text.size(), value);
    return value;
}

void require_within(std::size_t count, std::size_t most, const Phrase& what) {
    if (count > most) {
        throw InputError(say("the workbook has more than the limit of {} {}.", most, what));
    }
}

struct CellAddress {
    int row = 0;
    std::size_t column = 0;
};

/// From a reference such as C12.
CellAddress address_in(std::string_view reference) {
    std::size_t column = 0;
    for (int letters = 0; letters < 4 && !reference.empty() && is_letter(reference[0]); ++letters) {
        column = column * 26 + (reference[0] & 0x1F);
        reference.remove_prefix(1);
    }
    return {integer_in(reference), std::max<std::size_t>(column, 1) - 1};
}

/// A workbook writes what XML cannot hold as _x000D_ and the like.
std::string unescaped(const std::string& text) {
    return trimmed(substituted(substituted(text, "_x000D_", ""), "_x005F_", "_"));
}

/// Gathers a string's runs, without the phonetic guides of East Asian text.
struct StringRuns {
    std::string text;
    bool in_guide = false;

    void start(const XmlTag& tag) { in_guide = in_guide || tag.name == "rPh"; }
    void end(std::string_view name, std::string_view run) {
        in_guide = in_guide && name != "rPh";
        text += name == "t" && !in_guide ? run : "";
        require_within(text.size(), most_cell_text, say("bytes of text"));
    }
    std::string take() { return unescaped(std::exchange(text, {})); }
};

class WorkbookReader {
public:
    explicit WorkbookReader(std::string_view bytes) : package_(bytes) {}

    std::vector<Sheet> sheets(const std::string& only) {
        const std::string book = target_of(links_of(""), "/officeDocument");
        if (!book.ends_with(".xml")) {
            throw InputError(say("this zip file is no .xlsx workbook. Save it as .xlsx or CSV."));
        }
        const Links links = links_of(book);
        std::vector<Sheet> all;
        Words names;
        Words parts;
        package_.read(book, {[&](const XmlTag& tag) {
                          if (tag.name == "workbookPr") {
                              from_1904_ = tag["date1904"] == "1" || tag["date1904"] == "true";
                          } else if (const auto link = links.find(std::string(tag["id"]));
                                     tag.name == "sheet" && link != links.end()) {
                              names.push_back(shortened(tag["name"], 64));
                              all.push_back(
                                  {.name = names.back(),
                                   .hidden = !tag["state"].empty() && tag["state"] != "visible"});
                              parts.push_back(link->second.part);
                              require_within(all.size(), most_sheets, say("sheets"));
                          }
                      }});
        if (!only.empty()) {
            const std::size_t chosen = choose(only, names, say("sheet"));
            all = {Sheet{.name = names[chosen]}};
            parts = {parts[chosen]};
        }
        read_strings(target_of(links, "/sharedStrings"));
        read_styles(target_of(links, "/styles"));
        for (std::size_t at = 0; at < all.size(); ++at) {
            if (!all[at].hidden) {
                read_cells(parts[at], all[at]);
            }
        }
        return all;
    }

private:
    struct Link {
        std::string type;
        std::string part;
    };
    struct Style {
        const CellFormat* format;
        bool struck;
    };
    using Links = std::map<std::string, Link>;

    Links links_of(const std::filesystem::path& part) {
        const auto folder = part.parent_path();
        const std::string list = folder / "_rels" / (part.filename().string() + ".rels");
        Links links;
        if (package_.has(list)) {
            package_.read(list, {[&](const XmlTag& tag) {
                              const auto target = folder / tag["Target"].substr(0, 256);
                              links[std::string(tag["Id"].substr(0, 256))] = {
                                  std::string(tag["Type"].substr(0, 256)),
                                  target.lexically_normal().relative_path()};
                              require_within(links.size(), 10 * most_sheets, say("parts"));
                          }});
        }
        return links;
    }

    static std::string target_of(const Links& links, std::string_view type) {
        const auto found = std::ranges::find_if(
            links, [&](const auto& link) { return link.second.type.ends_with(type); });
        return found == links.end() ? "" : found->second.part;
    }

    void read_strings(const std::string& part) {
        if (!package_.has(part)) {
            return;
        }
        StringRuns runs;
        package_.read(part, {[&](const XmlTag& tag) { runs.start(tag); },
                             [&](std::string_view name, std::string_view text) {
                                 runs.end(name, text);
                                 if (name == "si") {
                                     strings_.push_back(runs.take());
                                     count_text(strings_.back());
                                     require_within(strings_.size(), most_table_cells,
                                                    say("cells"));
                                 }
                             }});
    }

    void read_styles(const std::string& part) {
        if (!package_.has(part)) {
            return;
        }
        // The same elements stand in other lists too, which cells do not refer to.
        std::string list;
        int fonts = 0;
        std::set<int> struck_fonts;
        package_.read(
            part, {[&](const XmlTag& tag) {
                const int id = integer_in(tag["numFmtId"]);
                if (tag.name == "numFmt" && list == "numFmts") {
                    formats_.insert_or_assign(id, CellFormat(tag["formatCode"]));
                } else if (tag.name == "xf" && list == "cellXfs") {
                    styles_.push_back(
                        {&formats_.try_emplace(id, CellFormat::built_in(id)).first->second,
                         struck_fonts.contains(integer_in(tag["fontId"]))});
                } else if (tag.name == "font" && list == "fonts") {
                    require_within(++fonts, most_styles, say("styles"));
                } else if (tag.name == "strike" && list == "fonts" && tag["val"] != "0" &&
                           tag["val"] != "false") {
                    struck_fonts.insert(fonts - 1);
                } else if (tag.name == "numFmts" || tag.name == "fonts" ||
                           tag.name.ends_with("Xfs") || tag.name == "dxfs") {
                    list = tag.name;
                }
                require_within(styles_.size(), most_styles, say("styles"));
                require_within(formats_.size(), most_formats, say("number formats"));
            }});
    }

    /// A cell as the file has it.
    struct StoredCell {
        std::string type;
        std::size_t style = 0;
        std::string value;
        bool has_formula = false;
    };

    [[nodiscard]] SheetCell cell_from(const StoredCell& stored) const {
        if (stored.value.empty()) {
            const bool unsaved = stored.has_formula && stored.type != "str";
            return unsaved ? SheetCell{"=", SheetCell::Kind::formula} : SheetCell{};
        }
        if (stored.type == "s") {
            const auto index = static_cast<std::size_t>(integer_in(stored.value, -1));
            return {index < strings_.size() ? strings_[index] : "#REF!"};
        }
        if (stored.type == "b") {
            return {stored.value == "0" ? "FALSE" : "TRUE"};
        }
        if (!stored.type.empty() && stored.type != "n") {
            return {stored.value};
        }
        static const CellFormat general;
        return (stored.style < styles_.size() ? *styles_[stored.style].format : general)
            .cell(stored.value, from_1904_);
    }

    void read_cells(const std::string& part, Sheet& sheet) {
        std::map<int, SheetRow> rows;
        CellAddress at;
        std::size_t next_column = 0;
        StoredCell stored;
        StringRuns runs;
        const auto start = [&](const XmlTag& tag) {
            runs.start(tag);
            // A row or a cell with no address follows the one before it.
            if (tag.name == "row") {
                at.row = std::clamp(integer_in(tag["r"], at.row + 1), 1, 1 << 24);
                next_column = 0;
            } else if (tag.name == "c") {
                at.column = tag["r"].empty() ? next_column : address_in(tag["r"]).column;
                next_column = at.column + 1;
                stored = {std::string(tag["t"]), static_cast<std::size_t>(integer_in(tag["s"]))};
            } else if (tag.name == "mergeCell") {
                merge(rows, tag["ref"]);
            }
        };
        const auto end = [&](std::string_view name, std::string_view text) {
            runs.end(name, text);
            stored.has_formula = stored.has_formula || name == "f";
            if (name == "v" || name == "is") {
                stored.value = name == "v" ? unescaped(std::string(text)) : runs.take();
            } else if (name == "c") {
                if (SheetCell cell = cell_from(stored); !cell.text.empty()) {
                    cell.struck = stored.style < styles_.size() && styles_[stored.style].struck;
                    rows[at.row].number = at.row;
                    require_within(rows.size(), most_table_rows, say("rows on a sheet"));
                    put(rows[at.row], at.column, std::move(cell));
                }
            }
        };
        package_.read(part, {start, end});
        for (auto& [number, row] : rows) {
            sheet.rows.push_back(std::move(row));
        }
    }

    /// Repeats a range's first cell through it, in the rows that hold anything.
    void merge(std::map<int, SheetRow>& rows, std::string_view range) {
        const CellAddress first = address_in(range);
        const CellAddress last = address_in(range.substr(range.find(':') + 1));
        auto row = rows.find(first.row);
        if (row == rows.end() || row->second.at(first.column).text.empty()) {
            return;
        }
        SheetCell copy = row->second.at(first.column);
        copy.merged = true;
        for (; row != rows.end() && row->first <= last.row; ++row) {
            for (std::size_t column = first.column + (row->first == first.row ? 1 : 0);
                 column <= std::min(last.column, std::max(first.column, most_table_columns - 1));
                 ++column) {
                put(row->second, column, copy);
            }
        }
    }

    void put(SheetRow& row, std::size_t column, SheetCell cell) {
        require_within(column + 1, most_table_columns, say("columns"));
        // The empty cells to its left take memory too.
        cells_ += column < row.cells.size() ? 1 : column + 1 - row.cells.size();
        require_within(cells_, most_table_cells, say("cells"));
        count_text(cell.text);
        row.cells.resize(std::max(row.cells.size(), column + 1));
        row.cells[column] = std::move(cell);
    }

    void count_text(const std::string& text) {
        text_bytes_ += text.size();
        require_within(text_bytes_, most_cell_text, say("bytes of text"));
    }

    XmlPackage package_;
    bool from_1904_ = false;
    Words strings_;
    std::map<int, CellFormat> formats_;
    std::vector<Style> styles_;
    std::size_t cells_ = 0;
    std::size_t text_bytes_ = 0;
};

} // namespace

std::vector<Sheet> read_workbook(std::string_view bytes, const std::string& only_sheet) {
    return WorkbookReader(bytes).sheets(only_sheet);
}

} // namespace lcdqc
