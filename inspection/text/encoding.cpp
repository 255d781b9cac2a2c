#include "inspection/text/encoding.hpp"

#include "inspection/text/errors.hpp"
#include "inspection/text/words.hpp"

#include <iconv.h>
#include <utf8proc.h>

#include <algorithm>
#include <bit>
#include <cerrno>
#include <cstdio>
#include <cstring>
#include <memory>
#include <optional>

namespace lcdqc {
namespace {

using namespace std::string_view_literals;

std::optional<std::string> converted(std::string_view bytes, const std::string& from) {
    iconv_t converter = iconv_open("UTF-8", from.c_str());
    if (reinterpret_cast<std::intptr_t>(converter) == -1) {
        throw InputError(say("unknown encoding \"{}\". Try windows-1252, gbk or big5.", from));
    }
    std::string input(bytes);
    std::string output(bytes.size() * 3 + 4, '\0');
    char* in = input.data();
    char* out = output.data();
    std::size_t in_left = input.size();
    std::size_t out_left = output.size();
    const bool whole = iconv(converter, &in, &in_left, &out, &out_left) != std::size_t(-1);
    iconv_close(converter);
    output.resize(output.size() - out_left);
    return whole ? std::optional(output) : std::nullopt;
}

std::string marked_encoding(std::string_view bytes) {
    if (bytes.starts_with("\xFF\xFE\0\0"sv) || bytes.starts_with("\0\0\xFE\xFF"sv)) {
        return "UTF-32";
    }
    if (bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF")) {
        return "UTF-16";
    }
    if (bytes.size() >= 2 && (bytes[0] == 0) != (bytes[1] == 0)) {
        return bytes[0] == 0 ? "UTF-16BE" : "UTF-16LE";
    }
    return bytes.starts_with("\xEF\xBB\xBF") ? "UTF-8" : "";
}

/// Whether most of what is not ASCII is well-formed UTF-8, as when one stray byte spoils a file.
bool mostly_utf8(std::string_view bytes) {
    std::ptrdiff_t lead = 0;
    for (std::size_t at = 0; at < bytes.size(); ++at) {
        const auto length =
            static_cast<std::size_t>(std::countl_one(static_cast<unsigned char>(bytes[at])));
        if (length > 1 && is_utf8(bytes.substr(at, length))) {
            lead += static_cast<std::ptrdiff_t>(length);
            at += length - 1;
        } else if (length > 0) {
            --lead;
        }
    }
    return lead > 0;
}

/// Whether no character of a Chinese reading stands beside another, and each touches a Latin
/// letter or has swallowed one. That is how "23 °C" and "Müller" come out in GBK or Big5.
bool is_stray_chinese(std::string_view bytes) {
    for (std::size_t at = 0; at + 1 < bytes.size(); ++at) {
        if (!is_ascii(bytes[at])) {
            const char before = at == 0 ? ' ' : bytes[at - 1];
            const char after = at + 2 < bytes.size() ? bytes[at + 2] : ' ';
            const bool in_word = is_ascii(bytes[at + 1]) || is_letter(before) || is_letter(after);
            if (!in_word || (!is_ascii(after) && !is_letter(before))) {
                return false;
            }
            ++at;
        }
    }
    return true;
}

/// No western language has four accented letters or signs in a row.
bool is_stray_western(std::string_view bytes) {
    return std::search_n(bytes.begin(), bytes.end(), 4, false, [](char byte, bool ascii) {
               return is_ascii(byte) == ascii;
           }) != bytes.end();
}

std::vector<Decoding> from_code_pages(std::string_view bytes) {
    if (mostly_utf8(bytes)) {
        throw InputError(
            say("the text is UTF-8 with some bytes that are not. Save it as UTF-8 again."),
            {"--encoding NAME"});
    }
    std::vector<Decoding> likely;
    std::vector<Decoding> unlikely;
    for (const std::string name : {"windows-1252", "gbk", "big5"}) {
        if (const auto text = converted(bytes, name)) {
            const bool stray =
                name == "windows-1252" ? is_stray_western(bytes) : is_stray_chinese(bytes);
            (stray ? unlikely : likely).push_back({name, *text});
        }
    }
    if (likely.empty() && unlikely.empty()) {
        throw InputError(say("the text is in no known encoding. Save it as UTF-8."));
    }
    return likely.empty() ? unlikely : likely;
}

std::vector<Decoding> as_utf8(std::string_view bytes, std::string_view encoding) {
    const std::string marked = marked_encoding(bytes);
    if (marked.empty() && is_utf8(bytes)) {
        return {{"", std::string(bytes)}};
    }
    const std::string from = marked.empty() ? std::string(encoding) : marked;
    if (from.empty()) {
        return from_code_pages(bytes);
    }
    auto text = converted(bytes, from);
    if (!text) {
        throw InputError(say("the text is not valid {}. Save it as UTF-8.", from));
    }
    return {{"", *text}};
}

std::string with_plain_line_ends(std::string_view rest) {
    if (rest.find('\0') != std::string::npos) {
        throw InputError(say("this is not a text file."));
    }
    while (rest.starts_with("\uFEFF")) {
        rest.remove_prefix(3);
    }
    rest.remove_suffix(rest.ends_with('\x1A') ? 1 : 0); // The DOS end-of-file mark.
    std::string text;
    for (std::size_t at = 0; at < rest.size(); ++at) {
        if (rest[at] != '\r') {
            text += rest[at];
        } else if (!rest.substr(at + 1).starts_with('\n')) {
            text += '\n';
        }
    }
    return text;
}

/// Up to a # that is outside quotation marks.
std::string_view before_comment(std::string_view line) {
    char quote = 0;
    for (std::size_t at = 0; at < line.size(); ++at) {
        if (quote == 0 && line[at] == '#') {
            return line.substr(0, at);
        }
        quote = line[at] == quote                                     ? '\0'
                : quote == 0 && (line[at] == '"' || line[at] == '\'') ? line[at]
                                                                      : quote;
    }
    return line;
}

std::string settings_text(std::string_view bytes) {
    const auto all = decodings_of(bytes);
    const Words lines = all.size() > 1 ? split(all.front().text, "\n") : Words{};
    for (std::size_t at = 0; at < lines.size(); ++at) {
        if (!std::ranges::all_of(before_comment(lines[at]), is_ascii)) {
            Words code_pages(all.size());
            std::ranges::transform(all, code_pages.begin(), &Decoding::code_page);
            throw open_encoding(say("line {}", at + 1), code_pages);
        }
    }
    // Only comments differ. Big5 that is read as GBK has characters which GB 2312 lacks.
    const bool is_big5 = all.back().code_page == "big5" && !converted(bytes, "gb2312");
    return (is_big5 ? all.back() : all.front()).text;
}

} // namespace

bool is_utf8(std::string_view bytes) {
    while (!bytes.empty()) {
        utf8proc_int32_t code = 0;
        const auto length =
            utf8proc_iterate(reinterpret_cast<const utf8proc_uint8_t*>(bytes.data()),
                             static_cast<utf8proc_ssize_t>(bytes.size()), &code);
        if (length < 1) {
            return false;
        }
        bytes.remove_prefix(length);
    }
    return true;
}

std::vector<Decoding> decodings_of(std::string_view bytes, std::string_view encoding) {
    if (bytes.starts_with("PK\x03\x04") || bytes.starts_with("\xD0\xCF\x11\xE0")) {
        throw InputError(say("this is a workbook or an archive, not text."));
    }
    auto all = as_utf8(bytes, encoding);
    for (auto& each : all) {
        each.text = with_plain_line_ends(each.text);
    }
    return all;
}

InputError open_encoding(const Phrase& place, const Words& code_pages) {
    Words options;
    for (const auto& each : code_pages) {
        options.push_back("--encoding " + each);
    }
    return InputError(
        say("{} is not UTF-8, and its encoding could be any of {}. Save the file as UTF-8.", place,
            join(code_pages)),
        options);
}

std::string read_bytes(const std::string& path, std::size_t most) {
    const auto close = [](std::FILE* open) { std::fclose(open); };
    const std::unique_ptr<std::FILE, decltype(close)> file(std::fopen(path.c_str(), "rb"), close);
    std::string bytes;
    std::array<char, 16384> block{};
    while (file && bytes.size() <= most && std::feof(file.get()) == 0 &&
           std::ferror(file.get()) == 0) {
        bytes.append(block.data(), std::fread(block.data(), 1, block.size(), file.get()));
    }
    if (!file || std::ferror(file.get()) != 0) {
        throw InputError(say("{}: cannot read it: {}.", path, std::strerror(errno)));
    }
    if (bytes.size() > most) {
        throw InputError(say("{}: larger than the limit of {} MiB.", path, most >> 20));
    }
    return bytes;
}

std::string read_text(const std::string& path) {
    const std::string bytes = read_bytes(path, most_text_bytes);
    return at_place(path, [&] { return settings_text(bytes); });
}

} // namespace lcdqc
