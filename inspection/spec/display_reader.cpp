#include "inspection/spec/spec_reader.hpp"
#include "inspection/spec/table_readers.hpp"

#include <algorithm>

namespace lcdqc {
namespace {

/// Its words of ASCII letters and digits, in lower case.
Words plain_words(std::string_view text) {
    std::string spaced = folded(text);
    std::ranges::replace_if(
        spaced, [](char c) { return !is_letter(c) && !is_digit(c); }, ' ');
    Words words = split(spaced, " ");
    std::erase(words, "");
    return words;
}

/// By its name here, or as datasheets describe it, such as "STN Gray, positive, transflective".
GlassColour parse_glass(const std::string& text) {
    using enum GlassColour;
    Words words = plain_words(substituted(text, "(-)", " negative "));
    // In "white on blue" and "black on white", only the ground tells of the glass.
    if (const auto on = std::ranges::find(words, "on"); on != words.end() && on != words.begin()) {
        words.erase(on - 1, on + 1);
        std::erase(words, "white");
    }
    const auto says = [&](const Words& any) {
        return std::ranges::find_first_of(words, any) != words.end();
    };
    const Words known{"stn",      "fstn",        "dfstn",         "ffstn",      "tn",    "htn",
                      "va",       "black",       "blue",          "yellow",     "green", "yg",
                      "y",        "g",           "yellowgreen",   "grey",       "gray",  "silver",
                      "positive", "negative",    "transflective", "reflective", "mode",  "lcd",
                      "type",     "transmissive"};
    const bool negative = says({"negative"});
    if (!std::ranges::all_of(words, std::bind_front(contains, std::cref(known))) ||
        (negative && says({"positive"}))) {
        return parse_name<GlassColour>(text, say("value"));
    }
    if (says({"fstn"})) {
        return negative || (says({"black"}) && !says({"positive"})) ? fstn_negative : fstn_positive;
    }
    if (says({"tn", "htn"})) {
        return negative ? tn_negative : tn_positive;
    }
    if (says({"black", "dfstn", "ffstn", "va"})) {
        return black;
    }
    if (negative || (says({"blue"}) && !says({"positive"}))) {
        return blue_negative;
    }
    return says({"yellow", "green", "yg", "y", "yellowgreen"}) ? yellow_green
           : says({"grey", "gray", "silver", "blue"})          ? grey
                                                      : parse_name<GlassColour>(text, say("value"));
}

void read_layout(const Setting& table, ModuleSpec& spec) {
    DisplayLayout layout;
    const Setting* lines = table.find("lines");
    check_each({[&] { layout.columns = table["columns"].integer(8, 40); },
                [&] { layout.rows = table["rows"].integer(1, 4); },
                [&] { layout.lines = lines != nullptr ? lines->integer(1, 2) : 2; }});
    // A controller drives eight characters by itself, so nobody wires those as two halves.
    layout.lines = lines == nullptr && layout.cells() == 8 ? 1 : layout.lines;
    if (layout.rows == 3 || layout.cells() > 80 || (layout.columns % 2 != 0 && layout.lines == 2)) {
        table["rows"].refuse(say("gives a {}x{} display. One controller drives 1, 2 or 4 rows of "
                                 "an even length, and 80 characters at most.",
                                 layout.columns, layout.rows));
    }
    if (layout.lines == 1 && layout.rows > 1) {
        table["lines"].refuse(say("is 1, which only a display of one row can be. Make it 2."));
    }
    if (lines == nullptr && layout.rows == 1) {
        spec.assumptions.push_back(layout.lines == 1
                                       ? say("The row is addressed as one line. If its duty is "
                                             "1/16, set display.lines to 2")
                                       : say("The row is addressed as two halves. If its duty is "
                                             "1/8, set display.lines to 1"));
    }
    spec.layout = layout;
}

void read_rom_name(const Setting& table, CharacterSet& characters) {
    const Setting* rom = table.find("rom");
    if (rom == nullptr) {
        return;
    }
    characters.name =
        rom->parsed([](const auto& text) { return checked_text(text, say("it"), 64); });
    for (const std::string known : Named<RomCode>::names) {
        // A slip of the hand must not leave most of the codes unjudged.
        const std::string typed = substituted(keyword(characters.name), "o", "0");
        if (keyword(characters.name) == keyword(known)) {
            characters.rom = parse_name<RomCode>(known, {});
            characters.name = known;
        } else if (typed.find(keyword(known)) != std::string::npos ||
                   typed == "a" + known.substr(2)) {
            rom->refuse(say("is \"{}\". {}", characters.name, say("Did you mean \"{}\"?", known)));
        }
    }
}

void read_font_file(const Setting& table, ModuleSpec& spec) {
    const auto& files = spec.source.files;
    const auto file =
        std::ranges::find_if(files.begin() + 1, files.end(), is_font_file, &SpecFile::name);
    // One that could not be read was refused as the files were gathered.
    if (table.find("font") != nullptr && file != files.end()) {
        spec.characters.font_file = table["font"].text();
        spec.characters.simulated_font = is_simulated_font(file->text);
        if (spec.characters.simulated_font) {
            spec.assumptions.push_back(
                say("Its font was learnt on the simulated jig, so no real jig takes it"));
        }
        spec.characters.font =
            table["font"].parsed([&](const auto& name) { return read_font(name, file->text); });
    }
}

/// The texts of a value, or of a list's items, whatever else is wrong with it.
Words texts_in(const Setting& root, const Words& path) {
    const Setting* at = &root;
    for (const auto& key : path) {
        at = at != nullptr && at->is_table() ? at->find(key) : nullptr;
    }
    Words texts;
    MistakeList().check([&] {
        texts = at == nullptr ? Words{} : at->is_list() ? at->texts() : Words{at->text()};
    });
    return texts;
}

} // namespace

void read_display(const Setting& table, ModuleSpec& spec) {
    check_each({[&] {
                    table.only({"columns", "rows", "lines", "glass", "rom", "font"});
                },
                [&] { read_layout(table, spec); },
                [&] {
                    if (const Setting* glass = table.find("glass")) {
                        spec.glass = glass->parsed(parse_glass);
                    } else {
                        spec.assumptions.push_back(say("The glass is taken to be grey"));
                    }
                },
                [&] { read_rom_name(table, spec.characters); },
                [&] { read_font_file(table, spec); }});
    if (const Phrase reservation = spec.characters.reservation(); !reservation.empty()) {
        spec.assumptions.push_back(say("{}: {}", say("Character set"), reservation));
    }
}

void require_supported(const Setting& root) {
    const auto refuse_if = [&](const Words& path, const Words& signs, const Phrase& kind) {
        const Words words = plain_words(substituted(join(texts_in(root, path)), "²", "2"));
        const auto is_sign = [](const std::string& word, const std::string& sign) {
            return sign.size() > 4 ? word.starts_with(sign) : word == sign;
        };
        if (std::ranges::find_first_of(words, signs, is_sign) != words.end()) {
            const Setting& at = path.size() == 1 ? root[path[0]] : root[path[0]][path[1]];
            at.refuse(say("belongs to {}, which lcdqc cannot test.", kind));
        }
    };
    const Phrase two_controllers = say("a module with two controllers, such as a 40x4");
    const Phrase serial = say("a module with an I²C backpack or another serial bus");
    if (texts_in(root, {"display", "columns"}) == Words{"40"}) {
        refuse_if({"display", "rows"}, {"4"}, two_controllers);
    }
    refuse_if({"connector", "pins"}, {"e2", "en2"}, two_controllers);
    refuse_if({"connector", "pins"}, {"sda", "scl"}, serial);
    refuse_if({"controller", "name"}, {"pcf8574", "mcp23008", "mcp23017", "i2c"}, serial);
    const Words oled{"oled", "ws0010", "rs0010", "us2066", "ssd1311", "ssd1306"};
    for (const Words& path : {Words{"display", "glass"}, {"controller", "name"}, {"description"}}) {
        refuse_if(path, oled, say("an OLED module"));
    }
}

} // namespace lcdqc
