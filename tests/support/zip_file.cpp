#include "tests/support/zip_file.hpp"

#include "tests/support/scratch.hpp"

#include <zip.h>

namespace lcdqc::test {

std::string zip_of(const std::map<std::string, std::string>& parts) {
    const Scratch scratch;
    const std::string path = scratch.path("parts.zip");
    zip_t* archive = zip_open(path.c_str(), ZIP_CREATE, nullptr);
    for (const auto& [name, bytes] : parts) {
        const auto index = zip_file_add(
            archive, name.c_str(), zip_source_buffer(archive, bytes.data(), bytes.size(), 0), 0);
        zip_set_file_compression(archive, index, ZIP_CM_DEFLATE, 1);
    }
    if (zip_close(archive) != 0) {
        throw std::runtime_error("cannot write " + path);
    }
    return contents_of(path);
}

std::map<std::string, std::string> workbook_parts(const std::string& rows) {
    const auto link = [](const std::string& type, const std::string& target) {
        return "<Relationship Id='" + type + "' Target='" + target +
               "' Type='http://schemas.openxmlformats.org/officeDocument/2006/relationships/" +
               type + "'/>";
    };
    return {
        {"_rels/.rels",
         "<Relationships>" + link("officeDocument", "xl/workbook.xml") + "</Relationships>"},
        {"xl/workbook.xml", "<workbook xmlns:r='r'><sheets><sheet name='Sheet1' "
                            "r:id='worksheet'/></sheets></workbook>"},
        {"xl/_rels/workbook.xml.rels", "<Relationships>" +
                                           link("worksheet", "/xl/worksheets/sheet1.xml") +
                                           link("sharedStrings", "sharedStrings.xml") +
                                           link("styles", "styles.xml") + "</Relationships>"},
        {"xl/worksheets/sheet1.xml", "<worksheet><sheetData>" + rows + "</sheetData></worksheet>"}};
}

} // namespace lcdqc::test
