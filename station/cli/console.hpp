#pragma once

#include "inspection/measure/quantity.hpp"

#include <optional>

/// Standard input and standard error, where the command line talks to a person. Results go to
/// standard output, through `Invocation`.
namespace lcdqc::cli::console {

/// Whether a person is at standard input.
bool interactive();
int columns(int descriptor);
bool has_colour(int descriptor);

void write(const std::string& text);
void line(const Phrase& text);

/// The next line, if one is complete within `patience`.
std::optional<std::string> poll_line(Duration patience);
/// Forgets what a person has typed and nobody has read. Input from a file is kept.
void discard_typed();
/// While one exists, Tab ends a line as Enter does, since many scanners end a scan with it.
class TabEndsLine {
public:
    TabEndsLine();
    TabEndsLine(const TabEndsLine&) = delete;
    TabEndsLine& operator=(const TabEndsLine&) = delete;
    ~TabEndsLine();

private:
    unsigned char usual_end_ = 0;
};
/// Whether standard input has ended, or a signal asks to stop.
bool ended();
/// Prompts and waits. Nothing if input ends first.
std::optional<std::string> ask(
    const Phrase& prompt, const std::function<void()>& meanwhile = [] {});
/// Asks until it gets yes or no. Nothing if input ends first.
std::optional<bool> confirm(const Phrase& question);
/// As `ask`, without showing what is typed.
std::optional<std::string> ask_secret(const Phrase& prompt);

/// A progress bar that redraws itself on a terminal, and is silent elsewhere.
class ProgressBar {
public:
    explicit ProgressBar(Phrase label) : label_(std::move(label)) {}
    ProgressBar(const ProgressBar&) = delete;
    ProgressBar& operator=(const ProgressBar&) = delete;
    ~ProgressBar() { clear(); }

    /// With no total, shows the count alone.
    void show(std::int64_t done, std::int64_t total = 0);
    void clear();

private:
    Phrase label_;
    std::string shown_;
};

} // namespace lcdqc::cli::console
