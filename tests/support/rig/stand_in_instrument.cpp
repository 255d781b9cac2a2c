#include "tests/support/rig/stand_in_instrument.hpp"

#include <fmt/core.h>

namespace lcdqc::test {
namespace {

const std::string undefined_header = "-113,\"Undefined header\"";

/// As "sour:volt": each node in its short form, and the optional ones left out.
std::string canonical(const std::string& header) {
    Words nodes;
    for (std::string node : split(folded(header), ":")) {
        if (node.size() > 4 && node[0] != '*') {
            node.resize(std::string_view("aeiou").find(node[3]) == std::string_view::npos ? 4 : 3);
        }
        if (!contains({"", "lev", "imm", "ampl", "stat", "dc", "next", "mode"}, node)) {
            nodes.push_back(node);
        }
    }
    return join(nodes, ":");
}

} // namespace

std::optional<std::string> StandInInstrument::execute(const std::string& line) {
    const auto space = std::min(line.find(' '), line.size());
    const std::string header = line.substr(0, space);
    if (language != "SCPI" && !header.starts_with('*')) {
        return std::nullopt;
    }
    if (header.ends_with('?')) {
        auto reply = query(canonical(header.substr(0, space - 1)));
        if (!reply) {
            queue_error(undefined_header);
        }
        return reply;
    }
    command(canonical(header), folded(line.substr(space)));
    update();
    return std::nullopt;
}

std::optional<std::string> StandInInstrument::setting_named(const std::string& header) const {
    const bool is_2400 = model_ == Model::keithley_2400;
    if (header == "sour:volt" || header == "sour:curr") {
        return header;
    }
    if (model_ != Model::rigol_dp832 && header == (is_2400 ? "sens:curr:prot" : "sour:volt:ilim")) {
        return "current limit";
    }
    if (model_ != Model::rigol_dp832 && header == (is_2400 ? "sens:volt:prot" : "sour:curr:vlim")) {
        return "voltage limit";
    }
    return std::nullopt;
}

double StandInInstrument::setting(const std::string& name) const {
    const auto& settings = channels_[selected_].settings;
    if (settings.contains(name)) {
        return settings.at(name);
    }
    const bool wide_open = model_ == Model::rigol_dp832 && name == "sour:curr";
    return name == "current limit" ? 105e-6 : name == "voltage limit" ? 21 : wide_open ? 3 : 0;
}

std::string StandInInstrument::number(double value) const {
    return model_ == Model::rigol_dp832 ? fmt::format("{:.3f}", value)
                                        : fmt::format("{:+.6E}", value);
}

std::optional<std::string> StandInInstrument::query(const std::string& header) {
    const bool on = channels_[selected_].on;
    const auto [voltage, current] =
        on && selected_ == 0 ? terminals() : std::pair<Voltage, Current>{};
    if (header == "*idn") {
        return std::array{"KEITHLEY INSTRUMENTS INC.,MODEL 2400,0000001,C32",
                          "KEITHLEY INSTRUMENTS,MODEL 2450,00000002,1.7.12b",
                          "RIGOL TECHNOLOGIES,DP832,DP8C000000003,00.01.16"}
            .at(static_cast<std::size_t>(model_));
    }
    if (header == "*lang" && model_ == Model::keithley_2450) {
        return language;
    }
    if (header == "syst:err") {
        if (errors_.empty()) {
            return model_ == Model::keithley_2450 ? "0,\"No error;0;0 0\"" : "0,\"No error\"";
        }
        std::string oldest = errors_.front();
        errors_.pop_front();
        return oldest;
    }
    if (header == "outp") {
        return model_ == Model::rigol_dp832 ? on ? "ON" : "OFF" : on ? "1" : "0";
    }
    if (header == "read" && model_ == Model::keithley_2400 && on) {
        Words fields;
        for (const auto& element : elements_) {
            fields.push_back(number(element == "CURR" ? current.units() / 1000
                                    : element == "VOLT" && measures_voltage_ ? voltage.units()
                                                                             : 9.91e37));
        }
        return join(fields, ",");
    }
    if ((header == "meas:volt" || header == "meas:curr") && model_ != Model::keithley_2400) {
        return number(header == "meas:volt" ? voltage.units() : current.units() / 1000);
    }
    const auto name = setting_named(header);
    return name ? std::optional(number(setting(*name))) : std::nullopt;
}

void StandInInstrument::command(const std::string& header, const std::string& argument) {
    Channel& channel = channels_[selected_];
    const bool is_2400 = model_ == Model::keithley_2400;
    if (header == "*rst") {
        channels_ = {};
        measures_voltage_ = false;
        elements_ = {"VOLT", "CURR", "RES", "TIME", "STAT"};
    } else if (header == "*cls") {
        errors_.clear();
    } else if (header == "outp") {
        channel.on = argument == "on" || argument == "1";
    } else if (header == "inst:nsel" && model_ == Model::rigol_dp832) {
        selected_ = parse_count(argument, 1, 3) - 1;
    } else if (header == "sour:func" && model_ != Model::rigol_dp832) {
        channel.by_current = argument.starts_with("curr");
    } else if (header == "sens:func" && is_2400) {
        measures_voltage_ |= argument.find("volt") != std::string::npos;
    } else if (header == "form:elem" && is_2400) {
        std::erase_if(elements_, [&](const auto& each) {
            return argument.find(folded(each)) == std::string::npos;
        });
    } else if (const auto name = setting_named(header)) {
        const double value = Plain{parse_decimal(argument)}.units();
        if (value < 0 && (model_ == Model::rigol_dp832 || name->ends_with("limit"))) {
            queue_error("-222,\"Data out of range\"");
        } else if (!ignores_limits || !name->ends_with("limit")) {
            channel.settings[*name] = value;
        }
    } else if (header != "sens:func:conc" || !is_2400) {
        queue_error(undefined_header);
    }
}

void StandInInstrument::update() {
    if (selected_ != 0) {
        return;
    }
    const Channel& channel = channels_[0];
    const bool is_supply = model_ == Model::rigol_dp832;
    const Drive drive{
        channel.by_current ? Regulation::current : Regulation::voltage,
        volts(setting(channel.by_current ? "voltage limit" : "sour:volt")),
        milliamps(1000 * setting(channel.by_current || is_supply ? "sour:curr" : "current limit"))};
    output_changed(channel.on ? std::optional(drive) : std::nullopt);
}

} // namespace lcdqc::test
