#include "inspection/tables/xml_package.hpp"

#include "inspection/text/errors.hpp"

#include <expat.h>
#include <malloc.h>
#include <zip.h>

#include <cstdint>
#include <cstdlib>

namespace lcdqc {
namespace {

constexpr std::size_t most_parser_bytes = 4 << 20;
constexpr std::size_t most_element_text = 256 << 10;

// Expat's memory grows with nesting, with a tag's length and with the number of names. An
// allowance bounds all three.
thread_local std::size_t parser_bytes = 0;

void* parser_realloc(void* block, std::size_t size) {
    const std::size_t others = parser_bytes - ::malloc_usable_size(block);
    void* grown = size > most_parser_bytes || others + size > most_parser_bytes
                      ? nullptr
                      : std::realloc(block, size);
    parser_bytes = grown == nullptr ? parser_bytes : others + ::malloc_usable_size(grown);
    return grown;
}

void parser_free(void* block) {
    parser_bytes -= ::malloc_usable_size(block);
    std::free(block);
}

constexpr XML_Memory_Handling_Suite parser_memory{
    [](std::size_t size) { return parser_realloc(nullptr, size); }, parser_realloc, parser_free};

[[noreturn]] void refuse_damaged(const std::string& detail) {
    throw InputError(say("the workbook is damaged ({}). Save it again.", detail));
}

void require_room(std::uint64_t unpacked) {
    if (unpacked > XmlPackage::most_unpacked_bytes) {
        throw InputError(say("the workbook unpacks to more than the limit of {} MiB.",
                             XmlPackage::most_unpacked_bytes >> 20));
    }
}

std::string_view local_name(std::string_view name) {
    return name.substr(name.find(':') + 1);
}

class XmlParser {
public:
    explicit XmlParser(const XmlVisitor& visitor)
        : visitor_(visitor),
          expat_(XML_ParserCreate_MM(nullptr, &parser_memory, nullptr), XML_ParserFree) {
        if (!expat_) {
            throw std::bad_alloc();
        }
        XML_SetUserData(expat_.get(), this);
        XML_SetElementHandler(expat_.get(), on_start, on_end);
        XML_SetCharacterDataHandler(expat_.get(), on_text);
        // No workbook has one, and it is where entities that expand without end are declared.
        XML_SetStartDoctypeDeclHandler(
            expat_.get(), [](void* self, const char*, const char*, const char*, int) {
                guarded(self, [](XmlParser&) { refuse_damaged("DOCTYPE"); });
            });
    }

    /// An empty block ends the part.
    void feed(std::string_view block, const std::string& part) {
        const auto status = XML_Parse(expat_.get(), block.data(), static_cast<int>(block.size()),
                                      block.empty() ? 1 : 0);
        if (failure_) {
            std::rethrow_exception(failure_);
        }
        if (status != XML_STATUS_OK) {
            refuse_damaged(part + ": " + XML_ErrorString(XML_GetErrorCode(expat_.get())));
        }
    }

private:
    /// An exception must not pass through expat, which is written in C.
    template <typename Action>
    static void guarded(void* data, Action action) {
        auto& self = *static_cast<XmlParser*>(data);
        try {
            if (!self.failure_) {
                action(self);
            }
        } catch (...) {
            self.failure_ = std::current_exception();
            XML_StopParser(self.expat_.get(), XML_FALSE);
        }
    }

    static void on_start(void* data, const char* name, const char** attributes) {
        guarded(data, [&](XmlParser& self) {
            self.text_.clear();
            self.visitor_.start({local_name(name), attributes});
        });
    }

    static void on_end(void* data, const char* name) {
        guarded(data, [&](XmlParser& self) {
            if (self.visitor_.end) {
                self.visitor_.end(local_name(name), self.text_);
            }
            self.text_.clear();
        });
    }

    static void on_text(void* data, const char* text, int length) {
        guarded(data, [&](XmlParser& self) {
            if (self.text_.append(text, length).size() > most_element_text) {
                refuse_damaged("a text is longer than any cell's");
            }
        });
    }

    const XmlVisitor& visitor_;
    std::unique_ptr<XML_ParserStruct, void (*)(XML_Parser)> expat_;
    std::string text_;
    std::exception_ptr failure_;
};

} // namespace

std::string_view XmlTag::operator[](std::string_view attribute) const {
    for (const char** at = attributes; *at != nullptr; at += 2) {
        if (local_name(*at) == attribute) {
            return at[1];
        }
    }
    return {};
}

XmlPackage::XmlPackage(std::string_view bytes) : archive_(nullptr, zip_discard) {
    zip_error_t error;
    zip_error_init(&error);
    zip_source_t* source = zip_source_buffer_create(bytes.data(), bytes.size(), 0, &error);
    archive_.reset(source == nullptr ? nullptr : zip_open_from_source(source, ZIP_RDONLY, &error));
    const std::string cause = zip_error_strerror(&error);
    zip_error_fini(&error);
    if (!archive_) {
        zip_source_free(source); // An archive that opens takes it over.
        refuse_damaged(cause);
    }
}

bool XmlPackage::has(const std::string& part) const {
    return zip_name_locate(archive_.get(), part.c_str(), ZIP_FL_NOCASE) >= 0;
}

void XmlPackage::read(const std::string& part, const XmlVisitor& visitor) {
    const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> file(
        zip_fopen(archive_.get(), part.c_str(), ZIP_FL_NOCASE), zip_fclose);
    if (!file) {
        refuse_damaged(part + ": " + zip_strerror(archive_.get()));
    }
    // An honest claim spares the unpacking.
    zip_stat_t claimed{};
    zip_stat(archive_.get(), part.c_str(), ZIP_FL_NOCASE, &claimed);
    require_room(claimed.size);
    XmlParser parser(visitor);
    std::string block(64 << 10, '\0');
    for (zip_int64_t size = 1; size > 0;) {
        size = zip_fread(file.get(), block.data(), block.size());
        if (size < 0) {
            refuse_damaged(part + ": " + zip_file_strerror(file.get()));
        }
        unpacked_ += size;
        require_room(unpacked_);
        parser.feed(std::string_view(block).substr(0, size), part);
    }
}

} // namespace lcdqc
