#include "inspection/text/errors.hpp"
#include "inspection/text/whole_file.hpp"
#include "reports/export/exporter.hpp"
#include "reports/export/sheets.hpp"

#include <xlsxwriter.h>

namespace lcdqc {
namespace {

/// The library's own sentences name its functions.
Phrase cause_of(lxw_error error) {
    switch (error) {
    case LXW_ERROR_MEMORY_MALLOC_FAILED: return say("there is not enough memory");
    case LXW_ERROR_CREATING_TMPFILE:
    case LXW_ERROR_READING_TMPFILE:
        return say("the folder for temporary files is full, or cannot be written to");
    case LXW_ERROR_CREATING_XLSX_FILE:
    case LXW_ERROR_ZIP_FILE_OPERATION:
    case LXW_ERROR_ZIP_FILE_ADD:
    case LXW_ERROR_ZIP_CLOSE: return say("its disk is full, or cannot be written to");
    default:
        return say("a workbook cannot hold one of the values (error {})", static_cast<int>(error));
    }
}

class XlsxExporter final : public Exporter {
public:
    explicit XlsxExporter(const std::string& path)
        : path_(path), file_(path), book_(nullptr, lxw_workbook_free) {
        lxw_workbook_options options{};
        options.constant_memory = LXW_TRUE;
        book_.reset(workbook_new_opt(file_.draft_path().c_str(), &options));
        check(book_ ? LXW_NO_ERROR : LXW_ERROR_MEMORY_MALLOC_FAILED);
        time_format_ = workbook_add_format(book_.get());
        format_set_num_format(time_format_, "yyyy-mm-dd hh:mm:ss");
        lxw_format* bold = workbook_add_format(book_.get());
        format_set_bold(bold);
        for (const auto& sheet : export_sheets()) {
            lxw_worksheet* page = workbook_add_worksheet(book_.get(), sheet.name);
            check(page != nullptr ? LXW_NO_ERROR : LXW_ERROR_CREATING_TMPFILE);
            worksheet_freeze_panes(page, 1, 1);
            lxw_col_t column = 0;
            for (const auto& [name, cell] : sheet.blank_row) {
                const bool wordy = std::holds_alternative<std::string>(cell) ||
                                   std::holds_alternative<UtcTime>(cell);
                worksheet_set_column(page, column, column,
                                     name == "reason" ? 50
                                     : wordy          ? 20
                                                      : 13,
                                     nullptr);
                check(worksheet_write_string(page, 0, column++, name.c_str(), bold));
            }
            pages_.push_back({page});
        }
    }

    void add(const LotFile& file) override {
        for (std::size_t at = 0; at < pages_.size(); ++at) {
            for (const auto& row : export_sheets()[at].rows_of(file)) {
                write(pages_[at], row);
            }
        }
    }

    void add(const OrderPart& part) override {
        for (std::size_t at = 0; at < pages_.size(); ++at) {
            for (const auto& row : export_sheets()[at].rows_of_order(part)) {
                write(pages_[at], row);
            }
        }
    }

    void finish() override {
        // The library does not notice when its temporary files cannot be written.
        for (const auto& page : pages_) {
            std::FILE* rows = page.sheet->optimize_tmpfile;
            check(std::fflush(rows) == 0 && std::ferror(rows) == 0 ? LXW_NO_ERROR
                                                                   : LXW_ERROR_CREATING_TMPFILE);
        }
        check(workbook_close(book_.release()));
        file_.publish();
    }

private:
    struct Page {
        lxw_worksheet* sheet;
        lxw_row_t rows = 0;
    };

    void check(lxw_error error) const {
        if (error != LXW_NO_ERROR) {
            throw StorageError(say("{}: cannot write it: {}.", path_, cause_of(error)));
        }
    }

    void write(Page& page, const ExportRow& cells) {
        if (++page.rows >= LXW_ROW_MAX) {
            throw InputError(say("A worksheet holds {} rows. Export a shorter period, or use CSV.",
                                 LXW_ROW_MAX));
        }
        lxw_col_t column = 0;
        for (const auto& [name, cell] : cells) {
            if (const auto* text = std::get_if<std::string>(&cell)) {
                // The library copies text that looks like rich-text markup into the file unescaped.
                const std::string plain = text->substr(0, 30'000);
                check(worksheet_write_string(
                    page.sheet, page.rows, column,
                    (plain.starts_with("<r>") ? " " + plain : plain).c_str(), nullptr));
            } else if (const auto* number = std::get_if<Plain>(&cell)) {
                check(worksheet_write_number(page.sheet, page.rows, column, number->units(),
                                             nullptr));
            } else if (const auto* truth = std::get_if<bool>(&cell)) {
                check(worksheet_write_boolean(page.sheet, page.rows, column, *truth ? 1 : 0,
                                              nullptr));
            } else if (const auto* time = std::get_if<UtcTime>(&cell);
                       time != nullptr && !time->text.empty()) {
                check(worksheet_write_unixtime(page.sheet, page.rows, column,
                                               utc_milliseconds(time->text) / 1000, time_format_));
            }
            ++column;
        }
    }

    std::string path_;
    WholeFile file_;
    std::unique_ptr<lxw_workbook, void (*)(lxw_workbook*)> book_;
    lxw_format* time_format_ = nullptr;
    std::vector<Page> pages_;
};

} // namespace

std::unique_ptr<Exporter> xlsx_exporter(const std::string& path) {
    return std::make_unique<XlsxExporter>(path);
}

} // namespace lcdqc
